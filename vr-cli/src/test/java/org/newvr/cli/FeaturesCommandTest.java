package org.newvr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesCommandTest {
  @TempDir Path folder;
  private Path square;
  private Path line;

  @BeforeEach
  void writeShapes() throws IOException {
    square = Files.writeString(folder.resolve("a square.csv"), Run.SQUARE);
    line = Files.writeString(folder.resolve("line.csv"), "0,0\n1,0\n9,0\n");
  }

  private static List<String> column(Run run, String name) {
    int index = List.of(run.out().lines().findFirst().orElseThrow().split(",", -1)).indexOf(name);
    return run.cells().stream().map(row -> row.get(index)).toList();
  }

  @Test
  void givesEachFileARowOnOneGrid() {
    Run run = Run.of("", "features {} {} --grid 9 --features betti,euler", square, line);
    assertThat(column(run, "file")).containsExactly(square.toString(), line.toString());
    assertThat(column(run, "h1_longest")).containsExactly("1.0", "0.0");
    assertThat(column(run, "euler_4")).containsExactly("0", "2");
    assertThat(run.err()).contains("--grid-end 8");

    Run alone = Run.of("", "features {} --grid 9 --features betti,euler --grid-end 8", square);
    assertThat(alone.cells().get(0)).isEqualTo(run.cells().get(0));
  }

  @Test
  void aBadFileIsReportedAndLosesNoOthers() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), "0,0\n1,nan\n2,2\n");
    Path missing = folder.resolve("missing.csv");
    Run run = Run.of("", "features {} {} {} {} --output-format json", square, bad, missing, line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.csv", "missing.csv", "2 of 4 files");
    JsonNode rows = new Run(0, run.out(), "").json().get("files");
    JsonNode good = Run.of("", "features {} {} --output-format json", square, line).json();
    assertThat(List.of(rows.get(0), rows.get(3))).containsExactlyElementsOf(good.get("files"));
    assertThat(rows.at("/1/error").asText()).contains("line 2");
  }

  @Test
  void withNoGoodFileTheOldTableStays() throws IOException {
    Path table = Files.writeString(folder.resolve("table.csv"), "old");
    assertThat(Run.of("", "features missing.csv -o {}", table).status()).isEqualTo(2);
    assertThat(table).hasContent("old");
  }

  @Test
  void aFolderStandsForItsFilesOnAnyNumberOfThreads() throws IOException {
    Path table = folder.resolve("table.csv");
    String expected = Run.of("", "features {} {} --features image", square, line).text();
    for (int threads : new int[] {1, 4}) {
      Run.of("", "features {} --features image --threads {} -o {}", folder, threads, table).text();
      assertThat(Files.readString(table)).isEqualTo(expected);
    }
  }

  @Test
  void tooManyColumnsAreRefusedBeforeAnyFileIsRead() {
    Run run = Run.of("", "features missing.csv --grid 5000000");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("grid").doesNotContain("missing.csv");
  }

  @Test
  void aFileNameIsNeverAFormula() {
    Run run = Run.of("", "features {} =1+1", square);
    assertThat(run.out().lines().toList().get(2)).startsWith("'=1+1,,");
  }
}
