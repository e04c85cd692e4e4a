package org.newvr.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.newvr.complex.FilteredStream;
import org.newvr.complex.NewVr;
import org.newvr.complex.Purpose;
import org.newvr.complex.SimplexTree;
import org.newvr.complex.SizeEstimate;
import org.newvr.oracle.Inputs;
import org.newvr.oracle.SmallHeap;
import org.newvr.persistence.PrimeField;
import org.newvr.run.Execution;
import org.newvr.run.TooLargeException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;
import org.newvr.space.SparseGraph;

/** In a JVM of 64 MB: what is too large is refused beforehand, and what is offered does fit. */
class SmallHeapTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void refusalsComeFirstAndTheirRemediesWork() {
    SmallHeap.run(SmallHeapTest.class, 64);
  }

  public static void main(String[] args) {
    for (Purpose purpose : Purpose.values()) {
      followTheThreshold(sphere(600, 3), 3, purpose);
    }
    followTheThreshold(sphere(60_000, 3), 4, Purpose.TREE);
    followTheThreshold(sphere(200, 9), 30, Purpose.STREAM);
    followTheThreshold(DistanceMatrix.of(Inputs.euclidean(points(1300, 5))), 2, Purpose.TREE);
    followTheThreshold(PointCloud.of(Inputs.lattice(new Random(1), 900, 3, 9)), 3, Purpose.TREE);
    followTheThreshold(cycleWithADenseSpot(), 40, Purpose.TREE);
    followTheDimension();
    countWhereTheSampleFails();
    refuseTheLaterStages();
    storeLittleBesideTheSimplices();
  }

  private static double[][] points(int count, int coordinates) {
    return Inputs.sphere(new Random(count), count, coordinates);
  }

  private static PointCloud sphere(int count, int coordinates) {
    return PointCloud.of(points(count, coordinates));
  }

  private static SparseGraph cycleWithADenseSpot() {
    int n = 100_000;
    int spot = 30;
    int[] from =
        IntStream.range(0, n + spot * spot).map(k -> k < n ? k : (k - n) / spot * 7).toArray();
    int[] to =
        IntStream.range(0, from.length)
            .map(k -> k < n ? (k + 1) % n : (k - n) % spot * 7)
            .toArray();
    double[] lengths = new double[from.length];
    for (int k = 0; k < lengths.length; k++) {
      lengths[k] = from[k] == to[k] ? 0 : 2 + Math.sin(1.0 * from[k] * to[k] + 1);
    }
    return SparseGraph.of(n, from, to, lengths);
  }

  private static void run(MetricSpace space, int dimension, double threshold, Purpose purpose) {
    SimplexTree tree = NewVr.build(space, dimension, threshold, purpose, Execution.defaults());
    assertThat(tree.size()).isGreaterThan(50_000); // The remedy is not needlessly small.
    if (purpose == Purpose.STREAM) {
      assertEquals(tree.size(), tree.stream().size());
    } else if (purpose == Purpose.BARCODE) {
      assertThat(new BoundaryMatrixReducer().compute(tree.stream(), new PrimeField(3)).bars(1))
          .isNotEmpty();
    }
  }

  private static void followTheThreshold(MetricSpace space, int dimension, Purpose purpose) {
    follow(threshold -> run(space, dimension, threshold, purpose), "threshold of", INF);
  }

  /** Expects a refusal that no failed allocation led to, and tries the number that it offers. */
  private static void follow(DoubleConsumer work, String offer, double tooLarge) {
    TooLargeException refusal = assertThrows(TooLargeException.class, () -> work.accept(tooLarge));
    assertThat(refusal).hasNoCause().hasMessageMatching("The complex has .* simplices.* memory.*");
    Matcher number =
        Pattern.compile(offer + " (\\d+(\\.\\d+)?(E-?\\d+)?)").matcher(refusal.getMessage());
    assertThat(number.find()).as(refusal.getMessage()).isTrue();
    work.accept(Double.parseDouble(number.group(1)));
  }

  /** A clique of 24 beside a bipartite graph whose many busier edges are in no triangle. */
  private static void countWhereTheSampleFails() {
    Random random = new Random(1);
    double[][] lower = new double[824][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i];
      for (int j = 0; j < i; j++) {
        lower[i][j] = (i < 800 ? i % 2 != j % 2 : j >= 800) ? random.nextDouble() : INF;
      }
    }
    MetricSpace space = DistanceMatrix.ofLowerTriangle(lower);
    assertThat(assertThrows(TooLargeException.class, () -> NewVr.build(space, 30)))
        .hasMessageStartingWith("The complex has more than");
    followTheThreshold(space, 30, Purpose.TREE);
  }

  private static void followTheDimension() {
    PointCloud cloud = sphere(70, 3);
    follow(d -> run(cloud, (int) d, INF, Purpose.TREE), "simplex dimension", 9);
    follow(d -> NewVr.expand(NewVr.build(cloud, 1), (int) d), "simplex dimension", 9);
    assertThat(SizeEstimate.of(cloud, 9, INF).dimensionThatFits(Purpose.TREE)).hasValue(3);
  }

  private static void refuseTheLaterStages() {
    PointCloud larger = sphere(280, 3);
    follow(threshold -> NewVr.build(larger, 2, threshold).stream(), "threshold of", INF);
    PointCloud smaller = sphere(220, 3);
    follow(
        threshold -> {
          FilteredStream stream = NewVr.build(smaller, 2, threshold).stream();
          assertThat(new BoundaryMatrixReducer().compute(stream).bars(1)).isNotEmpty();
        },
        "threshold of",
        INF);
  }

  /** A table of all pairs would take 1.2 GB, and listing the simplices visited 270 MB. */
  private static void storeLittleBesideTheSimplices() {
    assertEquals(30 * 29 * 28 / 6, NewVr.build(cycleWithADenseSpot(), 2).size(2));
    long[] visited = {0};
    NewVr.visit(sphere(24, 3), 23, INF, (vertices, value) -> visited[0]++);
    assertEquals((1 << 24) - 1, visited[0]);
  }
}
