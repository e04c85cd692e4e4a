package org.newvr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aFileGetsWhatStandardOutputWouldInTheFormatOfItsName() throws IOException {
    for (String format : new String[] {"csv", "json"}) {
      Path file = folder.resolve("bars." + format);
      assertThat(Run.of(Run.SQUARE, "barcode - --output {}", file)).isEqualTo(new Run(0, "", ""));
      assertThat(Files.readString(file))
          .isEqualTo(Run.of(Run.SQUARE, "barcode - --output-format " + format).text());
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bars.csv", "bars.json");
  }

  @Test
  void aFailureLeavesFilesAsTheyWere() throws IOException {
    Path file = Files.writeString(folder.resolve("bars.csv"), "old");
    Path picture = Files.writeString(folder.resolve("bars.svg"), "old");
    Run.of("0,0\n1,nan\n", "barcode - -o {} --plot {}", file, picture).assertRefused("line 2");
    Run full =
        Run.into(failing("No space left"), false, Run.SQUARE, "barcode - --plot {}", picture);
    assertThat(full.status()).isEqualTo(3);
    assertThat(full.err()).contains("standard output", "No space left");
    assertThat(file).hasContent("old");
    assertThat(picture).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aFullDiskIsAnError() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "Skipped: there is no /dev/full.");
    Run run = Run.of(Run.SQUARE, "barcode - -o /dev/full");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("Cannot write to /dev/full");
  }

  @Test
  void aClosedPipeEndsQuietly() {
    for (String line : new String[] {"barcode -", "--help"}) {
      assertThat(Run.into(failing("Broken pipe"), false, Run.SQUARE, line))
          .isEqualTo(new Run(0, "", ""));
    }
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }

  @Test
  void aPathThatCannotWorkIsRefusedBeforeTheInputIsRead() throws IOException {
    Run.of("", "barcode - -o {}", folder).assertRefused("is a folder");
    Run.of("", "barcode - -o {}", folder.resolve("no/bars.csv")).assertRefused("no folder");
    Run.of("", "barcode - --plot bars.gif").assertRefused("svg", "png");
    Path same = folder.resolve("same.svg");
    Run.of("", "barcode - --plot {} -o {}", same, same).assertRefused("would replace");
    Path data = Files.writeString(folder.resolve("data.csv"), Run.SQUARE);
    Run.of("", "barcode {} -o {}", data, folder.resolve("./data.csv")).assertRefused("replace");
    assertThat(data).hasContent(Run.SQUARE);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
    Run.of(Run.SQUARE, "barcode - -o {}", link).text();
    assertThat(link).isSymbolicLink();
    assertThat(file).content().startsWith("dim,birth,death");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "barcode -",
        "barcode - --band 0.9 --resamples 5",
        "barcode - --plot-kind betti",
        "barcode - --plot-kind loops",
        "barcode - --loops",
        "euler -",
        "complex - --max-simplex-dim 2 --threshold 4",
        "circular -",
        "transform - --scale 4"
      })
  void aPictureChangesNothingElse(String line) {
    Path picture = folder.resolve("picture.svg");
    assertThat(Run.of(Run.SQUARE, line + " --plot {}", picture).text())
        .isEqualTo(Run.of(Run.SQUARE, line.replaceAll(" --plot-kind.*", "")).text());
    assertThat(picture).content().contains("<svg", "</svg");
  }

  @Test
  void aPictureIsAPngByItsName() throws IOException {
    Path picture = folder.resolve("bars.PNG");
    Run.of(Run.SQUARE, "barcode - --plot {}", picture).text();
    assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "barcode - --cycles --loops --cocycles --band 0.9 --resamples 5",
        "euler -",
        "complex - --max-simplex-dim 2",
        "complex - --max-simplex-dim 2 --count",
        "estimate -",
        "circular -",
        "transform - --scale 4",
        "points - --dtm 2",
        "features -"
      })
  void everyCommandHasJsonCsvAndASummary(String line) throws IOException {
    assertThat(Run.of(Run.SQUARE, line + " --output-format json").json().isObject()).isTrue();
    String csv = Run.of(Run.SQUARE, line + " --output-format csv").text();
    assertThat(csv.lines().map(row -> row.split(",", -1).length).distinct()).hasSize(1);
    assertThat(Run.onTerminal(Run.SQUARE, line).text()).containsPattern("^(4 points|1 file)");
  }
}
