package org.newvr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the output to that of Debian's ripser, line for line, where that is installed. */
class RipserTextTest {
  private static final int POINTS = 14;

  @TempDir Path folder;

  @Test
  void hasRipsersLines() {
    assertThat(Run.of(Run.SQUARE, "barcode --output-format ripser --dim 9").text())
        .isEqualTo(
            """
            point cloud with 4 points in dimension 2
            value range: [3,5]
            distance matrix with 4 points, using threshold at enclosing radius 5
            persistence intervals in dim 0:
             [0,3)
             [0,3)
             [0,4)
             [0, )
            persistence intervals in dim 1:
             [4,5)
            persistence intervals in dim 2:
            """);
  }

  @Test
  void readsATriangleAsRipserDoes() {
    for (String format : new String[] {"", " --format distance", " --format lower"}) {
      assertThat(Run.of("\n3\n5,4\n4,5,3\n", "barcode --output-format ripser" + format).text())
          .contains("distance matrix with 4 points", " [4,5)");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--dim 2",
        "--format lower-distance --threshold 500 --dim 3",
        "--format upper-distance --ratio 1.5",
        "--format distance",
        "--format distance --dim 2 --modulus 3",
        "--format sparse --dim 2",
        "--format point-cloud --dim 2",
        "--format point-cloud --threshold 500"
      })
  void matchesTheRealProgram(String options) throws IOException, InterruptedException {
    Random random = new Random(6);
    for (int trial = 0; trial < 5; trial++) {
      Path file = Files.writeString(folder.resolve("input"), input(options, random));
      String ours = Run.of("", "barcode --output-format ripser " + options + " {}", file).text();
      assertThat(comparable(ours)).isEqualTo(comparable(ripser(options, file)));
    }
  }

  /** Ripser has six digits, and miscounts the possible entries of a dense matrix. */
  private static String comparable(String output) {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(output.replaceAll("(?s)(value range.*)/\\d+ entries", "$1 entries"))
        .replaceAll(
            number ->
                new BigDecimal(number.group())
                    .round(new MathContext(6))
                    .round(new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString());
  }

  private static String input(String options, Random random) {
    List<Integer> lengths =
        new ArrayList<>(random.ints(1, 1000).distinct().limit(200).boxed().toList());
    Collections.shuffle(lengths, random);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < POINTS; i++) {
      for (int j = 0; j < POINTS; j++) {
        int length = i == j ? 0 : lengths.get(Math.max(i, j) * POINTS + Math.min(i, j));
        if (options.contains("sparse")) {
          text.append(j < i && length < 700 ? i + " " + j + " " + length + "\n" : "");
        } else if (options.contains("point-cloud")) {
          text.append(j < 3 ? lengths.get(3 * i + j) + (j == 2 ? "\n" : ",") : "");
        } else if (!options.contains("-distance")) {
          text.append(length).append(j == POINTS - 1 ? '\n' : ' ');
        } else {
          text.append(j < i ? length + "," : "");
        }
      }
    }
    return text.toString();
  }

  private static String ripser(String options, Path file) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(options.split(" ", -1)));
    words.add(0, options.contains("--modulus") ? "ripser-coeff" : "ripser");
    words.add(file.toString());
    Process process;
    try {
      process = new ProcessBuilder(words).redirectErrorStream(true).start();
    } catch (IOException notInstalled) {
      System.err.println("Skipped: " + words.get(0) + " (Debian package ripser) is not installed.");
      return abort("ripser is not installed.");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
