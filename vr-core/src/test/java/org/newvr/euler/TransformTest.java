package org.newvr.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.PointCloud;

class TransformTest {
  private static final double[][] DIRECTIONS = {{1, 0, 0}, {0, -1, 0}, {1, 1, -2}, {0.5, 0.25, 4}};

  @Test
  void equalsTheHeightFiltrationOfTheListedComplex() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(12);
      double[][] points =
          seed % 2 == 0 ? Inputs.lattice(random, n, 3, 3) : Inputs.sphere(random, n, 3);
      double[][] matrix = Inputs.euclidean(points);
      double scale = Inputs.threshold(random, matrix);
      double[] births = seed % 3 == 0 ? Inputs.births(random, matrix) : new double[n];
      List<Cell> complex = BruteForce.filtration(Inputs.withBirths(matrix, births), n, scale);

      List<EulerCurve> transform =
          Euler.transform(
              PointCloud.of(points).withBirths(births),
              scale,
              DIRECTIONS,
              Execution.defaults().withThreads(1 + seed % 3));

      for (int k = 0; k < DIRECTIONS.length; k++) {
        double[] direction = DIRECTIONS[k];
        List<Cell> byHeight =
            complex.stream().map(cell -> atHeight(cell, points, direction)).toList();
        assertThat(transform.get(k)).as("seed %d", seed).isEqualTo(Curves.of(byHeight));
      }
    }
  }

  @Test
  void eachValueIsTheEulerCharacteristicOfThePointsBelow() {
    double[][] points = Inputs.sphere(new Random(1), 400, 3);
    PointCloud sphere = PointCloud.of(points);
    EulerCurve curve = Euler.transform(sphere, 0.95, DIRECTIONS, Execution.defaults()).get(0);

    for (double height : new double[] {-0.8, 0, 0.7, 0.9, 1}) {
      int[] below = IntStream.range(0, 400).filter(i -> points[i][0] <= height).toArray();
      assertThat(curve.valueAt(height))
          .isEqualTo(Euler.curve(sphere.subset(below), 0.95, Execution.defaults()).valueAt(0.95));
    }
    assertThat(curve.valueAt(0)).isEqualTo(1);
    assertThat(curve.valueAt(1)).isEqualTo(2);
  }

  @Test
  void badDirectionsAreRefusedByNumber() {
    PointCloud cloud = PointCloud.of(new double[][] {{1e200, 0}, {0, 1}});
    for (double[] bad : new double[][] {{0, 0}, {1}, {Double.NaN, 1}, {1e200, 0}, null}) {
      assertThatThrownBy(
              () -> Euler.transform(cloud, 1, new double[][] {{1, 0}, bad}, Execution.defaults()))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("irection 1 ");
    }
  }

  private static Cell atHeight(Cell cell, double[][] points, double[] u) {
    double top = Double.NEGATIVE_INFINITY;
    for (int v : cell.vertices()) {
      top = Math.max(top, 0.0 + points[v][0] * u[0] + points[v][1] * u[1] + points[v][2] * u[2]);
    }
    return new Cell(cell.vertices(), top);
  }
}
