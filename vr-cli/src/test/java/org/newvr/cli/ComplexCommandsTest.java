package org.newvr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;

/** Tests euler, complex, estimate and transform. */
class ComplexCommandsTest {
  @TempDir Path folder;

  @Test
  void streamCountsAndCurvesAgreeWithBruteForce() {
    Random random = new Random(5);
    for (int trial = 0; trial < 30; trial++) {
      double[][] matrix = Inputs.awkwardMatrix(random, 8);
      double threshold = Inputs.threshold(random, matrix);
      String input = Run.csv(matrix);
      String options = " - --format distance --threshold " + threshold;
      List<Cell> cells = BruteForce.filtration(matrix, 2, threshold);

      assertThat(Run.of(input, "complex" + options + " --max-simplex-dim 2").cells())
          .map(row -> Run.number(row.get(0)) + " " + row.get(1) + " " + row.get(2))
          .isEqualTo(cells.stream().map(ComplexCommandsTest::describe).toList());
      assertThat(Run.of(input, "complex" + options + " --max-simplex-dim 2 --count").rows())
          .hasNumberOfRows(3)
          .satisfies(rows -> assertThat(rows[2][1]).isEqualTo(triangles(cells)));
      assertThat(Run.of(input, "euler" + options + " --max-simplex-dim 2").rows())
          .isEqualTo(curve(cells));
      assertThat(Run.of(input, "euler" + options).rows())
          .isEqualTo(curve(BruteForce.filtration(matrix, 8, threshold)));
    }
  }

  private static String describe(Cell cell) {
    return (cell.value() + " " + cell.dimension() + " ")
        + cell.vertices().stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  private static double triangles(List<Cell> cells) {
    return (double) cells.stream().filter(cell -> cell.dimension() == 2).count();
  }

  private static double[][] curve(List<Cell> cells) {
    return BruteForce.eulerCurve(cells).entrySet().stream()
        .map(step -> new double[] {step.getKey(), step.getValue().doubleValue()})
        .toArray(double[][]::new);
  }

  @Test
  void countsPast64BitsKeepEveryDigit() throws IOException {
    String line = "complex - --max-simplex-dim 49 --count --output-format json";
    JsonNode counts = Run.of(Run.csv(Run.circle(100)), line).json().get("counts");
    assertThat(counts.at("/49/count").bigIntegerValue())
        .isEqualTo(new BigInteger("100891344545564193334812497256"));
  }

  @Test
  void aComplexThatWillNotFitIsRefusedAndCanBeEstimated() throws IOException {
    String points = Run.csv(Run.circle(300));
    Run refused = Run.of(points, "complex - --max-simplex-dim 8");
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("threshold").hasLineCount(1);

    JsonNode estimate = Run.of(points, "estimate - --dim 7 --output-format json").json();
    assertThat(estimate.get("stream_fits").asBoolean()).isFalse();
    double threshold = estimate.get("stream_fits_at_threshold").asDouble();
    assertThat(Run.of(points, "estimate - --max-simplex-dim 8 --threshold {}", threshold).text())
        .contains("stream_fits,true");
  }

  @Test
  void aSmallEstimateIsExact() {
    assertThat(Run.of(Run.SQUARE, "estimate -").text())
        .startsWith("quantity,value\nsimplices_dim_0,4\nsimplices_dim_1,6\nsimplices_dim_2,4\n")
        .contains("simplices,14\nexact,true\n");
  }

  @Test
  void theTransformOfARectangleIsOneUntilItsLoopCloses() throws IOException {
    Path directions = Files.writeString(folder.resolve("directions.csv"), "1,0\n0,-1\n");
    assertThat(Run.of(Run.SQUARE, "transform - --scale 4 --directions {}", directions).rows())
        .isEqualTo(new double[][] {{0, 0, 1}, {0, 3, 0}, {1, -4, 1}, {1, 0, 0}});
    JsonNode curves =
        Run.of("0,0,1\n3,0,2\n", "transform - --scale 1 --directions 5 --output-format json")
            .json()
            .get("curves");
    assertThat(curves).hasSize(5).allMatch(curve -> curve.get("euler").toString().equals("[1,2]"));
  }
}
