package org.newvr.euler;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.newvr.complex.FilteredStream;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.PointCloud;

class EulerCurveTest {
  @Test
  void theCurveOfAStreamEqualsBruteForce() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      double[][] matrix = Inputs.awkwardMatrix(random, 9);
      List<Cell> cells =
          BruteForce.filtration(matrix, random.nextInt(5), Inputs.threshold(random, matrix));
      FilteredStream.Builder stream = FilteredStream.builder();
      for (Cell cell : cells) {
        stream.add(cell.value(), cell.vertices().stream().mapToInt(v -> v).toArray());
      }
      assertThat(EulerCurve.of(stream.build())).as("seed %d", seed).isEqualTo(Curves.of(cells));
    }
  }

  @Test
  void aCurveStartsWhereItsFirstSimplexEntersEvenAtZero() {
    FilteredStream circleThenDisc =
        FilteredStream.builder()
            .addWithFaces(-1, 0, 1)
            .addWithFaces(-1, 1, 2)
            .addWithFaces(-1, 0, 2)
            .add(3, 0, 1, 2)
            .build();

    assertThat(EulerCurve.of(circleThenDisc).toArray())
        .isDeepEqualTo(new double[][] {{-1, 0}, {3, 1}});
    assertThat(EulerCurve.of(FilteredStream.builder().build()).size()).isZero();
  }

  @Test
  void valuesSurviveCrossingTheEndsOfALong() {
    BigInteger edge = BigInteger.ONE.shiftLeft(63);
    BigInteger[] values = {
      edge.subtract(BigInteger.ONE),
      edge,
      edge.negate(),
      BigInteger.TEN,
      edge.pow(3),
      BigInteger.ZERO
    };
    EulerCurve curve = EulerCurve.of(new double[] {0, 1, 2, 3, 4, 5}, values);

    for (int step = 0; step < values.length; step++) {
      assertThat(curve.valueAt(step + 0.5)).isEqualTo(values[step]);
    }
    assertThat(curve.valueAt(-1)).isZero();
  }

  @Test
  void theL1DistanceIsTheSumOverUnitSteps() {
    Random random = new Random(0);
    for (int round = 0; round < 200; round++) {
      EulerCurve a = randomCurve(random);
      EulerCurve b = randomCurve(random);
      int from = random.nextInt(12) - 2;
      int to = from + random.nextInt(20);
      long area = 0;
      for (int scale = from; scale < to; scale++) {
        area += a.valueAt(scale).subtract(b.valueAt(scale)).abs().longValue();
      }
      assertThat(a.l1Distance(b, from, to))
          .isEqualTo((double) area)
          .isEqualTo(b.l1Distance(a, from, to));
    }
  }

  @Test
  void theL1DistanceStopsAtTheLowerThreshold() {
    assertThat(pair(1, POSITIVE_INFINITY).l1Distance(pair(4, POSITIVE_INFINITY))).isEqualTo(3);
    assertThat(pair(1, POSITIVE_INFINITY).l1Distance(pair(4, 2.5))).isEqualTo(1.5);
    assertThat(pair(1, 2).l1Distance(pair(4, 2), 0, POSITIVE_INFINITY)).isInfinite();
  }

  @Test
  void unorderedScalesAreRefused() {
    BigInteger[] values = {BigInteger.ONE, BigInteger.TWO};

    assertThatThrownBy(() -> EulerCurve.of(new double[] {1, 1}, values))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Scale 1");
  }

  private static EulerCurve pair(double distance, double threshold) {
    return Euler.curve(
        PointCloud.of(new double[][] {{0}, {distance}}), threshold, Execution.defaults());
  }

  private static EulerCurve randomCurve(Random random) {
    double[] scales =
        random.ints(random.nextInt(8), 0, 20).distinct().sorted().asDoubleStream().toArray();
    BigInteger[] values = new BigInteger[scales.length];
    Arrays.setAll(values, i -> BigInteger.valueOf(random.nextInt(7) - 3L));
    return EulerCurve.of(scales, values);
  }
}
