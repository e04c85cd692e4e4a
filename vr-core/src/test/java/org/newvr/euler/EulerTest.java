package org.newvr.euler;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

class EulerTest {
  private static final Execution ONE = Execution.defaults().withThreads(1);
  private static final Execution THREE = Execution.defaults().withThreads(3);

  @Test
  void curvesAndCountsEqualBruteForce() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      double[][] matrix = Inputs.awkwardMatrix(random, 12);
      double threshold = Inputs.threshold(random, matrix);
      MetricSpace space = DistanceMatrix.of(matrix);
      if (seed % 3 == 0) {
        double[] births = Inputs.births(random, matrix);
        space = space.withBirths(births);
        matrix = Inputs.withBirths(matrix, births);
      }
      Execution execution = seed % 2 == 0 ? ONE : THREE;
      List<Cell> all = BruteForce.filtration(matrix, matrix.length, threshold);
      int top = random.nextInt(9);
      List<Cell> skeleton = all.stream().filter(cell -> cell.dimension() <= top).toList();

      assertThat(Euler.curve(space, threshold, execution))
          .as("seed %d", seed)
          .isEqualTo(Curves.of(all));
      assertThat(Euler.curve(space, threshold, top, execution))
          .as("seed %d", seed)
          .isEqualTo(Curves.of(skeleton));
      assertThat(Euler.simplexCounts(space, threshold, top, execution))
          .as("seed %d", seed)
          .isEqualTo(counts(skeleton, top));
    }
  }

  @Test
  void linksOfSeveralWordsEqualBruteForce() {
    // The hubs' edges come last, and have all of a sparse random graph in their links.
    Random random = new Random(1);
    double[][] matrix =
        matrix(
            150,
            (i, j) ->
                i % 50 == 7 || j % 50 == 7
                    ? (i % 50 == j % 50
                        ? 2 + i + j
                        : random.nextInt(30) == 0 ? POSITIVE_INFINITY : 1)
                    : random.nextInt(6) == 0 ? random.nextDouble() : POSITIVE_INFINITY);
    MetricSpace space = DistanceMatrix.of(matrix);
    List<Cell> all = BruteForce.filtration(matrix, 20, POSITIVE_INFINITY);

    assertThat(Euler.curve(space, POSITIVE_INFINITY, THREE)).isEqualTo(Curves.of(all));
    assertThat(Euler.simplexCounts(space, POSITIVE_INFINITY, 20, THREE)).isEqualTo(counts(all, 20));
  }

  @Test
  void eulerPoincareHoldsAtEveryScale() {
    for (int seed = 0; seed < 60; seed++) {
      double[][] matrix = Inputs.awkwardMatrix(new Random(seed), 9);
      double[][] bars = BruteForce.barcode(matrix, matrix.length, POSITIVE_INFINITY, 3);
      EulerCurve curve = Euler.curve(DistanceMatrix.of(matrix), POSITIVE_INFINITY, ONE);
      for (double scale :
          Arrays.stream(matrix)
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .toArray()) {
        long bettiSum =
            Arrays.stream(bars)
                .filter(bar -> bar[1] <= scale && scale < bar[2])
                .mapToLong(bar -> bar[0] % 2 == 0 ? 1 : -1)
                .sum();
        assertThat(curve.valueAt(scale)).as("seed %d", seed).isEqualTo(bettiSum);
      }
    }
  }

  /** Adamaszek, "Clique complexes and graph powers". */
  @ParameterizedTest
  @ValueSource(ints = {6, 9, 35, 64, 105, 180})
  void cyclesFollowAdamaszeksFormula(int n) {
    MetricSpace cycle = DistanceMatrix.of(matrix(n, (i, j) -> Math.min(i - j, n - i + j)));
    EulerCurve curve = Euler.curve(cycle, POSITIVE_INFINITY, THREE);
    for (int k = 0; 2 * k < n; k++) {
      // k / n = l / (2l + 1) exactly when l = k / (n - 2k) is whole.
      assertThat(curve.valueAt(k))
          .as("scale %d", k)
          .isEqualTo(k % (n - 2 * k) == 0 ? n - 2 * k : 0);
    }
    assertThat(curve.valueAt(n)).isEqualTo(1);
  }

  @Test
  void aJoinOfManyPartsIsExactPast64Bits() {
    int parts = 50;
    MetricSpace join =
        DistanceMatrix.of(matrix(4 * parts, (i, j) -> i % parts == j % parts ? 2 : 1));

    assertThat(Euler.curve(join, POSITIVE_INFINITY, THREE).valueAt(1))
        .isEqualTo(BigInteger.ONE.subtract(BigInteger.valueOf(-3).pow(parts)));
    BigInteger[] counts = Euler.simplexCounts(join, 1, 30, THREE);
    for (int d = 0; d <= 30; d++) {
      assertThat(counts[d]).isEqualTo(binomial(parts, d + 1).shiftLeft(2 * (d + 1)));
    }
    assertThat(Euler.curve(join, 1, 30, THREE).valueAt(1)).isEqualTo(alternatingSum(counts));
  }

  @Test
  void theWholeCurveIsTheAlternatingSumOfTheCounts() {
    Random random = new Random(2);
    List<MetricSpace> spaces =
        List.of(
            DistanceMatrix.of(matrix(60, (i, j) -> random.nextDouble() / 14)),
            DistanceMatrix.of(matrix(44, (i, j) -> random.nextDouble() / 18)),
            PointCloud.of(Inputs.sphere(random, 12_000, 3)));
    for (MetricSpace space : spaces) {
      EulerCurve curve = Euler.curve(space, 0.05, THREE);
      assertThat(curve).isEqualTo(Euler.curve(space, 0.05, 40, ONE));
      assertThat(curve.valueAt(0.05))
          .isEqualTo(alternatingSum(Euler.simplexCounts(space, 0.05, 40, THREE)));
    }
  }

  @Test
  void aCloudWithNoThresholdIsCountedWithoutItsEdges() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(3), 100_000, 2));

    assertThat(Euler.simplexCounts(cloud, POSITIVE_INFINITY, 4, ONE)[4])
        .isEqualTo(binomial(100_000, 5));
  }

  @Test
  void aHardCountShowsProgressAndStopsWhenInterrupted() {
    Random random = new Random(4);
    MetricSpace noise = DistanceMatrix.of(matrix(400, (i, j) -> random.nextDouble()));
    List<Double> shares = new ArrayList<>();
    Execution stopping =
        THREE.withProgress(
            (stage, share) -> {
              if (stage.equals("Sweeping edges")) {
                shares.add(share);
                Thread.currentThread().interrupt();
              }
            });

    assertThatThrownBy(() -> Euler.curve(noise, POSITIVE_INFINITY, stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(shares).isNotEmpty().allMatch(share -> share >= 0 && share < 1);
  }

  @Test
  void badOptionsAreRefused() {
    PointCloud cloud = PointCloud.of(new double[][] {{0}, {1}});

    assertThatThrownBy(() -> Euler.curve(cloud, 1, -1, ONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("at least 0, not -1");
    assertThatThrownBy(() -> Euler.simplexCounts(cloud, Double.NaN, 1, ONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("threshold");
    assertThatThrownBy(() -> Euler.simplexCounts(cloud, 1, Integer.MAX_VALUE, ONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Counts go up to");
  }

  /** Returns the symmetric matrix with the given entries below the diagonal. */
  private static double[][] matrix(int n, ToDoubleBiFunction<Integer, Integer> entry) {
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = entry.applyAsDouble(i, j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private static BigInteger[] counts(List<Cell> cells, int top) {
    long[] counts = new long[top + 1];
    cells.forEach(cell -> counts[cell.dimension()]++);
    return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  private static BigInteger alternatingSum(BigInteger[] counts) {
    BigInteger sum = BigInteger.ZERO;
    for (int d = 0; d < counts.length; d++) {
      sum = d % 2 == 0 ? sum.add(counts[d]) : sum.subtract(counts[d]);
    }
    return sum;
  }

  private static BigInteger binomial(int n, int k) {
    return k == 0
        ? BigInteger.ONE
        : binomial(n - 1, k - 1).multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(k));
  }
}
