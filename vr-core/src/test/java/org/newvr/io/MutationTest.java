package org.newvr.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newvr.io.Reads.AUTO;
import static org.newvr.io.Reads.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.newvr.io.Writers.Sample;
import org.newvr.io.Writers.Style;
import org.newvr.run.InvalidInputException;
import org.newvr.run.TooLargeException;

/** A damaged file gives the right data or a clean refusal, and nothing else. */
class MutationTest {
  private static final int SEEDS = Integer.getInteger("newvr.seeds", 150);
  private static final List<Format> FORMATS = List.of(Format.values());
  private static final String[] JUNK = {
    "NA", "NaN", "n/a", "#DIV/0!", "#N/A", "oops", "1.5.2x", "1e", "-", "12kg", "(3)", "1e999", "?"
  };

  @Test
  void aSpoiltCellIsRefusedWhereverItIs() {
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      Random random = new Random(seed);
      Style style = new Style(random);
      String[][] cells = style.cells(someTable(random));
      String[] row = cells[edgeOrMiddle(random, cells.length)];
      row[random.nextInt(row.length)] = Writers.pick(random, JUNK);
      assertRefused(AUTO, style.write(cells), "line ");
    }
  }

  @Test
  void aLostOrExtraCellIsRefusedWhereverItIs() {
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      Random random = new Random(seed);
      Style style = new Style(random);
      String[][] cells = style.cells(someTable(random));
      int at = edgeOrMiddle(random, cells.length);
      List<String> row = new ArrayList<>(List.of(cells[at]));
      switch (random.nextInt(3)) {
        case 0 -> row.remove(random.nextInt(row.size()));
        case 1 -> row.add(row.get(0));
        default -> row.set(random.nextInt(row.size()), "");
      }
      cells[at] = row.toArray(new String[0]);
      assertRefused(AUTO, style.write(cells), "line ");
    }
  }

  @Test
  void aMatrixThatLostItsLastRowsIsNotTakenForPoints() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Style style = new Style(random);
      String[][] cells = style.cells(Reads.randomDistances(random, 9));
      assertRefused(AUTO, style.write(Arrays.copyOf(cells, 4 + random.nextInt(5))), "cut short");
    }
  }

  @Test
  void everyTruncationOfABinaryOrPackedFileIsRefused() {
    for (Sample sample : Writers.binaries(new Random(5))) {
      for (byte[] bytes : List.of(sample.bytes, Reads.gzip(sample.bytes))) {
        for (int length = 0; length < bytes.length; length++) {
          assertRefused(sample.reader, Arrays.copyOf(bytes, length), "data");
        }
      }
    }
  }

  @Test
  void aLostOrRepeatedLineIsRefusedWhereTheHeaderCountsThem() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      for (Sample sample : Writers.countedTexts(random)) {
        List<String> lines = new ArrayList<>(new String(sample.bytes, ISO_8859_1).lines().toList());
        int at = lines.size() - 1 - random.nextInt(Math.min(4, lines.size() - 3));
        if (random.nextBoolean()) {
          lines.remove(at);
        } else {
          lines.add(at, lines.get(at));
        }
        byte[] bytes = String.join("\n", lines).getBytes(ISO_8859_1);
        attempt(sample.reader, bytes)
            .ifPresent(got -> assertThat(got).as("%s", lines).isDeepEqualTo(sample.contents));
      }
    }
  }

  @Test
  void aFlippedBitInAGzipFileNeverChangesTheData() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      for (Sample sample : Writers.all(random)) {
        byte[] bytes = Reads.gzip(sample.bytes);
        int at = 4 + random.nextInt(bytes.length - 4);
        bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        attempt(sample.reader, bytes)
            .ifPresent(got -> assertThat(got).isDeepEqualTo(sample.contents));
      }
    }
  }

  /** One changed digit is a valid file, so here the claim is only that the damage stays local. */
  @Test
  void aChangedByteSpoilsAtMostOnePointOrIsRefused() {
    int accepted = 0;
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      Random random = new Random(seed);
      double[][] points = Reads.randomPoints(random, 12, 3);
      Style style = new Style(random);
      byte[] bytes = style.write(style.cells(points));
      bytes[random.nextInt(bytes.length)] = someByte(random);
      Optional<double[][]> got = attempt(AUTO, bytes);
      if (got.isPresent()) {
        accepted++;
        long kept = Arrays.stream(points).filter(p -> contains(got.get(), p)).count();
        assertThat(kept)
            .as("%d:%n%s", seed, new String(bytes, ISO_8859_1))
            .isGreaterThanOrEqualTo(11);
        assertThat(got.get().length).isLessThanOrEqualTo(12);
      }
    }
    assertThat(accepted).isBetween(SEEDS, 9 * SEEDS);
  }

  @Test
  void noDamageMakesAnyReaderFailInAnotherWay() {
    int refused = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Random random = new Random(seed);
      for (Sample sample : Writers.all(random)) {
        byte[] bytes = Arrays.copyOf(sample.bytes, 1 + random.nextInt(sample.bytes.length));
        bytes = random.nextBoolean() ? bytes : sample.bytes;
        for (int k = random.nextInt(5); k > 0; k--) {
          bytes[random.nextInt(bytes.length)] = someByte(random);
        }
        refused += attempt(someReader(random, sample.reader), bytes).isEmpty() ? 1 : 0;
      }
    }
    assertThat(refused).isBetween(SEEDS, 47 * SEEDS);
  }

  @Test
  void noJumbleOfCellsMakesTheTableReaderFailInAnotherWay() {
    int refused = 0;
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      Random random = new Random(seed);
      String separator = Writers.pick(random, ",", ";", " ", "\t");
      StringBuilder text = new StringBuilder();
      for (int k = random.nextInt(16); k >= 0; k--) {
        text.append(
            Writers.pick(
                random, "0", "1", "2", "1.5", "2,5", "a", "id", "", "\"1\"", "\"", "#", "NA",
                "Total"));
        text.append(random.nextInt(3) == 0 ? "\n" : separator);
      }
      byte[] bytes = text.toString().getBytes(ISO_8859_1);
      refused += attempt(someReader(random, AUTO), bytes).isEmpty() ? 1 : 0;
    }
    assertThat(refused).isBetween(SEEDS, 59 * SEEDS);
  }

  private static DataReader someReader(Random random, DataReader usual) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> usual.format(FORMATS.get(random.nextInt(FORMATS.size())));
      case 2 -> usual.header(random.nextBoolean());
      case 3 -> usual.columns(Writers.pick(random, "2-", "1", "a", "1-3"));
      default -> usual;
    };
  }

  private static double[][] someTable(Random random) {
    return random.nextBoolean()
        ? Reads.randomPoints(random, 8, 2 + random.nextInt(3))
        : Reads.randomDistances(random, 6);
  }

  private static int edgeOrMiddle(Random random, int rows) {
    return new int[] {0, rows - 1, random.nextInt(rows)}[random.nextInt(3)];
  }

  private static byte someByte(Random random) {
    String likely = "0123456789.,; \t\n\"#-e";
    return (byte)
        (random.nextBoolean()
            ? random.nextInt(256)
            : likely.charAt(random.nextInt(likely.length())));
  }

  private static boolean contains(double[][] points, double[] point) {
    return Arrays.stream(points).anyMatch(other -> Arrays.equals(other, point));
  }

  /** Returns nothing for a refusal, which must name the file, and lets any other failure out. */
  private static Optional<double[][]> attempt(DataReader reader, byte[] bytes) {
    try {
      Dataset data = Reads.read(reader, bytes);
      return Optional.of(data.space().size() > 99 ? new double[0][] : Reads.contents(data));
    } catch (InvalidInputException | TooLargeException refusal) {
      assertThat(refusal.getMessage())
          .as(new String(bytes, ISO_8859_1).replace("%", "%%"))
          .matches("(Reading )?data.*[.]");
      return Optional.empty();
    } catch (RuntimeException other) {
      throw new AssertionError(new String(bytes, ISO_8859_1), other);
    }
  }
}
