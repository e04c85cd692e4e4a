package org.newvr.collapse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.Inputs;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;
import org.newvr.space.SparseGraph;

class EdgeCollapseTest {
  private static final double WHOLE = Double.POSITIVE_INFINITY;

  @Property(seed = "1", tries = 400)
  void keepsTheBarcode(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix = Inputs.awkwardMatrix(random, 13);
    double threshold = Inputs.threshold(random, matrix);
    MetricSpace space = DistanceMatrix.of(matrix);
    if (random.nextBoolean()) {
      space = space.withBirths(Inputs.births(random, matrix));
    }
    assertSameBars(space, threshold, 3, Inputs.prime(random));
  }

  @Property(seed = "2", tries = 8)
  void keepsTheBarcodeWhenRowsSpanSeveralWords(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points =
        random.nextBoolean() ? Inputs.sphere(random, 300, 3) : Inputs.lattice(random, 300, 2, 50);
    double[][] matrix = Inputs.euclidean(points);
    double[] fromFirst = matrix[0].clone();
    Arrays.sort(fromFirst);
    assertSameBars(DistanceMatrix.of(matrix), fromFirst[3 + random.nextInt(12)], 1, 3);
  }

  @Test
  void leavesFewOfTheEdgesOfACircle() {
    PointCloud circle = PointCloud.of(Inputs.sphere(new Random(3), 200, 2));
    assertThat(EdgeCollapse.of(circle, 1).edgeCount()).isEqualTo(200);
  }

  @Test
  void leavesATreeOfPointsOnALine() {
    PointCloud line = PointCloud.of(Inputs.lattice(new Random(4), 300, 1, 10_000));
    assertThat(EdgeCollapse.of(line).edgeCount()).isEqualTo(299);
  }

  @Test
  void leavesATreeOfALargeWheel() {
    int rim = 100_000;
    int[] from = new int[2 * rim];
    int[] to = new int[2 * rim];
    double[] lengths = new double[2 * rim];
    Arrays.setAll(from, e -> e % rim);
    Arrays.setAll(to, e -> e < rim ? rim : (e + 1) % rim);
    Arrays.setAll(lengths, e -> e < rim ? 1 : 2);
    SparseGraph wheel = SparseGraph.of(rim + 1, from, to, lengths);
    assertThat(EdgeCollapse.of(wheel).edgeCount()).isEqualTo(rim);
  }

  @Test
  void doesNotDependOnThreads() {
    PointCloud cloud = PointCloud.of(Inputs.lattice(new Random(5), 400, 3, 12));
    Execution execution = Execution.defaults();
    assertThat(matrixOf(EdgeCollapse.of(cloud, 4, execution.withThreads(3))))
        .isDeepEqualTo(matrixOf(EdgeCollapse.of(cloud, 4, execution.withThreads(1))));
  }

  @Test
  void refusesAThresholdThatIsNoNumber() {
    PointCloud cloud = PointCloud.of(new double[][] {{0}, {1}});
    assertThatThrownBy(() -> EdgeCollapse.of(cloud, Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void stopsWhenInterrupted() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(6), 1500, 20));
    Execution interrupting =
        Execution.defaults()
            .withProgress(
                (stage, fraction) -> {
                  if (stage.startsWith("Collapsing")) {
                    Thread.currentThread().interrupt();
                  }
                });
    try {
      assertThatThrownBy(() -> EdgeCollapse.of(cloud, WHOLE, interrupting))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static void assertSameBars(MetricSpace space, double threshold, int top, int prime) {
    SparseGraph collapsed = EdgeCollapse.of(space, threshold);
    assertThat(BruteForce.barcode(matrixOf(collapsed), top, threshold, prime))
        .isDeepEqualTo(BruteForce.barcode(matrixOf(space), top, threshold, prime));
  }

  private static double[][] matrixOf(MetricSpace space) {
    double[][] matrix = new double[space.size()][space.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = i == j ? space.birth(i) : space.distance(i, j);
      }
    }
    return matrix;
  }
}
