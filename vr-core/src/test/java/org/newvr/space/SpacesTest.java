package org.newvr.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.ml.distance.CanberraDistance;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.newvr.run.InvalidInputException;

class SpacesTest {
  private static final double[][] PAIR = {{3, 0}, {0, 4}};

  private static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void measuresWithEachMetric() {
    PointCloud cloud = PointCloud.of(MatrixUtils.createRealMatrix(PAIR));
    assertThat(cloud.distance(0, 1)).isEqualTo(5);
    assertThat(cloud.withMetric(Metric.MANHATTAN).distance(0, 1)).isEqualTo(7);
    assertThat(cloud.withMetric(Metric.CHEBYSHEV).distance(0, 1)).isEqualTo(4);
    assertThat(cloud.withMetric(Metric.COSINE).distance(0, 1)).isEqualTo(1);
    assertThat(cloud.withMetric(new CanberraDistance()).distance(0, 1)).isEqualTo(2);
  }

  @Test
  void squaresNeitherOverflowNorUnderflow() {
    for (double unit : new double[] {1e-200, 1e200}) {
      double distance = Metric.EUCLIDEAN.between(new double[] {3 * unit, 4 * unit}, new double[2]);
      assertThat(distance / unit).isCloseTo(5, within(1e-14));
    }
  }

  @Test
  void keepsItsOwnCopy() {
    double[][] rows = {{0, 1}, {1, 0}};
    MetricSpace matrix = DistanceMatrix.of(rows);
    MetricSpace cloud = PointCloud.of(rows);
    rows[1][0] = 7;
    assertThat(matrix.distance(0, 1)).isEqualTo(1);
    assertThat(cloud.distance(0, 1)).isEqualTo(Math.sqrt(2));
  }

  @Test
  void takesTheLowerHalfOfAMatrixThatIsSymmetricUpToRounding() {
    assertThat(DistanceMatrix.of(new double[][] {{0, 1.0005}, {1, 0}}).distance(0, 1)).isEqualTo(1);
    refused(() -> DistanceMatrix.of(new double[][] {{0, 1.01}, {1, 0}}), "symmetric", "(1, 0)");
  }

  @Test
  void readsASparseGraphInAnyOrderAndDirection() {
    SparseGraph graph =
        SparseGraph.of(4, new int[] {2, 1, 0}, new int[] {1, 0, 1}, new double[] {0, 3, 3});
    assertThat(graph.edgeCount()).isEqualTo(2);
    assertThat(graph.distance(1, 2)).isZero();
    assertThat(graph.distance(0, 3)).isInfinite();
  }

  @Test
  void namesWhatIsWrongAndWhere() {
    refused(() -> PointCloud.of(new double[0][]), "no points");
    refused(() -> PointCloud.of(new double[][] {{1, 2}, {3}}), "Point 1", "1 coordinates");
    refused(() -> PointCloud.of(new double[][] {{1, Double.NaN}}), "Coordinate 1 of point 0");
    refused(() -> PointCloud.of(new double[][] {{1}, {0}}).withMetric(Metric.COSINE), "Point 1");
    refused(() -> PointCloud.of(PAIR).withMetric((a, b) -> -1).distance(0, 1), "negative");
    refused(() -> PointCloud.of(PAIR).withBirths(1), "1 birth values for 2 points");
    refused(() -> DistanceMatrix.of(PAIR), "diagonal");
    refused(() -> DistanceMatrix.of(new double[][] {{0, -1}, {-1, 0}}), "1 and 0", "negative");
    refused(
        () -> SparseGraph.of(2, new int[] {0, 1}, new int[] {1, 0}, new double[] {1, 2}),
        "Edges 0 and 1");
  }

  @Test
  void aWeightedMatrixAddsTheWeightsOfBothEnds() {
    PointCloud line = PointCloud.of(new double[][] {{0}, {1}, {5}}).withBirths(7, 7, 7);
    DistanceMatrix weighted = DistanceMatrix.weighted(line, 0.5, 0, 2);
    assertThat(weighted.distance(0, 2)).isEqualTo(7.5);
    assertThat(weighted.distance(2, 1)).isEqualTo(6);
    assertThat(weighted.distance(2, 2)).isZero();
    assertThat(weighted.hasBirths()).isFalse();
    assertThat(weighted.withBirths(1, 2, 3).weight(2)).isEqualTo(2);
    assertThat(weighted.unweighted()).containsSame(line);
    assertThatThrownBy(() -> DistanceMatrix.weighted(line, 1, 2))
        .hasMessageContaining("2 weights for 3 points");
    assertThatThrownBy(() -> DistanceMatrix.weighted(line, 1, -2, 3))
        .hasMessageContaining("weight of point 1");
  }
}
