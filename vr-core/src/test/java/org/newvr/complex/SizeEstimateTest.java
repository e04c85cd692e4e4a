package org.newvr.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.newvr.oracle.Inputs;
import org.newvr.run.Execution;
import org.newvr.run.TooLargeException;
import org.newvr.space.PointCloud;

class SizeEstimateTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void countsSmallComplexesExactly() {
    for (int seed = 0; seed < 200; seed++) {
      Case c = Case.awkward(new Random(seed), 10);
      double[] expected = new double[c.dimension() + 1];
      c.cells().forEach(cell -> expected[cell.dimension()]++);
      SizeEstimate estimate = SizeEstimate.of(c.space(), c.dimension(), c.threshold());
      assertThat(estimate.isExact()).isTrue();
      assertThat(estimate.counts()).isEqualTo(Arrays.stream(expected).filter(x -> x > 0).toArray());
      assertThat(estimate.fits(Purpose.BARCODE)).isTrue();
      assertThat(estimate.thresholdThatFits(Purpose.TREE)).hasValue(c.threshold());
      assertThat(estimate.dimensionThatFits(Purpose.TREE)).hasValue(c.dimension());
    }
  }

  @Test
  void samplesWhatIsTooSlowToCountTheSameOnAnyNumberOfThreads() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(1), 300, 4));
    SizeEstimate estimate = SizeEstimate.of(cloud, 7, INF, Execution.defaults().withThreads(1));
    assertThat(estimate.isExact()).isFalse();
    assertBinomial(estimate, 300, 7);
    assertThat(estimate.fits(Purpose.TREE)).isFalse();
    assertThat(SizeEstimate.of(cloud, 7, INF, Execution.defaults().withThreads(3)))
        .hasToString(estimate.toString());
  }

  @Test
  void samplesThePointsWhenTheEdgesAreTooMany() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(2), 100_000, 3));
    SizeEstimate estimate = SizeEstimate.of(cloud, 3, INF);
    assertBinomial(estimate, 100_000, 3);
    assertThat(estimate.dimensionThatFits(Purpose.TREE)).isEmpty();
    assertThat(estimate.thresholdThatFits(Purpose.BARCODE).orElseThrow())
        .isPositive()
        .isLessThan(estimate.thresholdThatFits(Purpose.TREE).orElseThrow());
  }

  private static void assertBinomial(SizeEstimate estimate, int n, int dimension) {
    assertThat(estimate.counts()).hasSize(dimension + 1);
    for (int d = 0; d <= dimension; d++) {
      assertThat(estimate.counts()[d])
          .isCloseTo(CombinatoricsUtils.binomialCoefficientDouble(n, d + 1), withinPercentage(15));
    }
  }

  @Test
  void refusesByASampleWhenTheCountIsSlowOnSeveralThreads() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(4), 1500, 50));
    assertThatThrownBy(() -> NewVr.build(cloud, 40, 1.45, Execution.defaults().withThreads(3)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageStartingWith("The complex has about")
        .hasMessageContaining("It would fit with a threshold of 1.");
  }

  @Test
  void saysSoWhenNoThresholdHelps() {
    PointCloud repeated = PointCloud.of(new double[100][1]);
    assertThatThrownBy(() -> NewVr.build(repeated, Integer.MAX_VALUE))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("It would fit with simplex dimension")
        .hasMessageNotContaining("threshold of");
  }

  @Test
  void reportsInWords() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(3), 100, 3));
    assertThat(SizeEstimate.of(cloud, 2, INF).toString())
        .startsWith("Simplices: 166,750\n  dimension 0: 100\n  dimension 1: 4,950\n")
        .contains("tree: 1.4 MB, fits.");
  }
}
