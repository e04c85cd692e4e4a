package org.newvr.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.newvr.distance.DiagramDistance.bottleneck;
import static org.newvr.distance.DiagramDistance.wasserstein;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.newvr.Rips;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Barcode;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;

class DiagramDistanceTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double[][] A = {
    {0, INF}, {0.4, INF}, {0.1, 0.9}, {0.2, 0.5}, {0.2, 0.5}, {0.6, 2.3}, {1.1, 1.25}
  };
  private static final double[][] B = {
    {0.05, INF}, {0.7, INF}, {0.15, 1.3}, {0.3, 0.45}, {0.9, 1.9}, {1.5, 1.6}
  };

  /** Returns two diagrams: unrelated, tied, far from the diagonal, on a line or nearly equal. */
  private static double[][][] pair(Random random, int maxBars) {
    int kind = random.nextInt(6);
    double[][] a = diagram(random, random.nextInt(maxBars + 1), kind);
    if (kind < 4) {
      return new double[][][] {a, diagram(random, random.nextInt(maxBars + 1), kind)};
    }
    double noise = kind == 4 ? 0.02 : 1e-3;
    double[][] b = new double[a.length][];
    Arrays.setAll(
        b,
        i ->
            new double[] {
              a[i][0] - noise * random.nextDouble(), a[i][1] + noise * random.nextDouble()
            });
    return new double[][][] {a, b};
  }

  private static double[][] diagram(Random random, int count, int kind) {
    double shift = random.nextDouble();
    double[][] bars = new double[count][];
    for (int i = 0; i < count; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      bars[i] =
          switch (kind) {
            case 1 -> new double[] {Math.floor(6 * x), Math.floor(6 * x) + Math.floor(6 * y)};
            case 2 -> new double[] {x - shift, y + 4};
            case 3 -> new double[] {0, y * (1 + shift)};
            default -> new double[] {x, x + y * y};
          };
    }
    return bars;
  }

  private static double[][] scaled(double[][] bars, double factor) {
    return Arrays.stream(bars)
        .map(bar -> new double[] {bar[0] * factor, bar[1] * factor})
        .toArray(double[][]::new);
  }

  @Test
  void agreesWithGudhi() {
    // GUDHI 3.13: bottleneck_distance(A, B, 0) and wasserstein_distance(A, B, order=q).
    assertThat(bottleneck().between(A, B)).isCloseTo(0.4, within(1e-15));
    assertThat(wasserstein(1).between(A, B)).isCloseTo(1.5249999999999997, within(1e-15));
    assertThat(wasserstein(2).between(A, B)).isCloseTo(0.673145600891813, within(1e-15));
    assertThat(wasserstein(3.5).between(A, B)).isCloseTo(0.5142710013689693, within(1e-15));
  }

  @Test
  void anApproximationIsNeverBelowAndWithinItsError() {
    int inexact = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      double[][][] pair = pair(random, 150);
      DiagramDistance distance = wasserstein(new double[] {1, 2, 7, INF}[random.nextInt(4)]);
      double error = random.nextBoolean() ? 0.01 : 0.3;
      double exact = distance.between(pair[0], pair[1]);
      double near = distance.approximate(error).between(pair[0], pair[1]);
      assertThat(near).isBetween(exact * (1 - 1e-12), exact * (1 + error));
      inexact += near > exact * (1 + 1e-9) ? 1 : 0;
    }
    assertThat(inexact).isPositive();
    assertThatThrownBy(() -> bottleneck().approximate(-1)).hasMessageContaining("-1");
  }

  @Test
  void barsBornTogetherCostWhatTheyDoWhenMovedOffZero() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int steps = random.nextBoolean() ? 12 : 1 << 20;
      double[][][] atZero = new double[2][][];
      for (int side = 0; side < 2; side++) {
        IntStream deaths = random.ints(random.nextInt(40), 1, steps);
        atZero[side] = deaths.mapToObj(death -> new double[] {0, death}).toArray(double[][]::new);
      }
      UnaryOperator<double[][]> moved =
          bars -> Arrays.stream(bars).map(b -> new double[] {1, b[1] + 1}).toArray(double[][]::new);
      assertThat(wasserstein(1).between(atZero[0], atZero[1]))
          .isEqualTo(wasserstein(1).between(moved.apply(atZero[0]), moved.apply(atZero[1])));
    }
  }

  @Test
  void openBarsMatchOnlyOpenBars() {
    double[][] oneOpen = Arrays.copyOfRange(B, 1, B.length);
    assertThat(bottleneck().between(A, oneOpen)).isInfinite();
    assertThat(wasserstein(2).between(A, oneOpen)).isInfinite();
    double[][] first = {{5, INF}, {1, INF}};
    double[][] second = {{4, INF}, {9, INF}};
    assertThat(bottleneck().between(first, second)).isEqualTo(4);
    assertThat(wasserstein(1).between(first, second)).isEqualTo(7);
    assertThat(wasserstein(2).between(first, second)).isEqualTo(5);
  }

  @Test
  void bottleneckIsTheLeastCostThatAllowsAMatching() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      double[][][] pair = pair(random, trial % 2 == 0 ? 6 : 90);
      double distance = bottleneck().between(pair[0], pair[1]);
      assertThat(Matchings.existsWithin(pair[0], pair[1], distance)).isTrue();
      assertThat(
              distance == 0 || !Matchings.existsWithin(pair[0], pair[1], Math.nextDown(distance)))
          .isTrue();
    }
  }

  @Test
  void wassersteinIsTheBestOfAllMatchingsAtAnyOrder() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      double[][][] pair = pair(random, 4);
      int order = new int[] {1, 2, 3, 40, 5000}[trial % 5];
      assertThat(wasserstein(order).between(pair[0], pair[1]))
          .isCloseTo(Matchings.byTryingAll(pair[0], pair[1], order), withinPercentage(1e-10));
    }
  }

  @Test
  void wassersteinSolvesLargerAssignments() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      double[][][] pair = pair(random, 90);
      double order = new double[] {1, 2, 2.5}[trial % 3];
      assertThat(wasserstein(order).between(pair[0], pair[1]))
          .isCloseTo(Matchings.wasserstein(pair[0], pair[1], order), withinPercentage(1e-9));
    }
  }

  @Test
  void aTranslateIsAsFarAsItWasMoved() {
    double[][] bars = diagram(new Random(4), 1000, 2);
    double[][] moved =
        Arrays.stream(bars)
            .map(bar -> new double[] {bar[0], bar[1] + 0.25})
            .toArray(double[][]::new);
    assertThat(bottleneck().between(bars, moved)).isCloseTo(0.25, within(1e-14));
    for (double order : new double[] {1, 2, 7, 1e6, 1e300}) {
      assertThat(wasserstein(order).between(bars, moved))
          .isCloseTo(0.25 * Math.pow(1000, 1 / order), withinPercentage(1e-10));
    }
  }

  @Test
  void aLongSharedBarDoesNotDrownSmallDifferences() {
    double[][] a = {{0, 1e9}, {0, 1e-6}, {0, 2e-6}};
    double[][] b = {{0, 1e9}, {0, 2.1e-6}, {0, 1.1e-6}};
    assertThat(wasserstein(4).between(a, b))
        .isCloseTo(1e-7 * Math.pow(2, 0.25), withinPercentage(1e-10));
  }

  @Test
  void isSymmetricAndScalesWithItsInput() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      double[][][] pair = pair(random, 40);
      DiagramDistance metric = wasserstein(new double[] {1, 2, 9, INF}[trial % 4]);
      double distance = metric.between(pair[0], pair[1]);
      assertThat(metric.between(pair[0], pair[0])).isZero();
      for (double factor : new double[] {0x1p-1000, 0x1p1000}) {
        assertThat(metric.between(scaled(pair[1], factor), scaled(pair[0], factor)) / factor)
            .isCloseTo(distance, withinPercentage(1e-9));
      }
    }
  }

  @Test
  void barcodesAreStableUnderNoise() {
    Random random = new Random(6);
    for (int trial = 0; trial < 40; trial++) {
      double[][] points = Inputs.sphere(random, 40, 2 + trial % 2);
      Barcode before = Rips.of(points).maxHomologyDimension(2).barcode();
      double noise = 0.1 * random.nextDouble();
      for (double[] point : points) {
        double[] direction = Inputs.sphere(random, 1, point.length)[0];
        Arrays.setAll(point, k -> point[k] + noise * direction[k]);
      }
      Barcode after = Rips.of(points).maxHomologyDimension(2).barcode();
      assertThat(bottleneck().between(before, after, 0)).isPositive();
      for (int dimension = 0; dimension <= 2; dimension++) {
        assertThat(bottleneck().between(before, after, dimension)).isLessThanOrEqualTo(2 * noise);
      }
    }
  }

  @Test
  void pairwiseHoldsEachDistance() {
    Random random = new Random(7);
    List<Barcode> barcodes =
        Stream.generate(() -> Rips.of(Inputs.sphere(random, 30, 3)).barcode()).limit(6).toList();
    DiagramDistance metric = wasserstein(2).execution(Execution.defaults().withThreads(3));
    double[][] matrix = metric.pairwise(barcodes, 1);
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        assertThat(matrix[i][j])
            .isCloseTo(metric.between(barcodes.get(i), barcodes.get(j), 1), within(1e-14));
      }
    }
  }

  @Test
  void refusesWhatIsNotADiagram() {
    for (double[] row : new double[][] {{1, 0}, {0, Double.NaN}, {-INF, 0}, {1, 2, 3}, null}) {
      assertThatThrownBy(() -> bottleneck().between(A, new double[][] {{0, 1}, row}))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("Row 1 (counted from 0) of the second");
    }
    assertThatThrownBy(() -> wasserstein(0.5)).hasMessageContaining("at least 1");
    Barcode barcode = Rips.of(new double[][] {{0}, {1}}).barcode();
    assertThatThrownBy(() -> bottleneck().between(barcode, barcode, 2))
        .hasMessageContaining("dimensions 0 to 1");
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> wasserstein(1).between(A, B))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
