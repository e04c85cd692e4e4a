package org.newvr.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.newvr.Rips;
import org.newvr.distance.DiagramDistance;
import org.newvr.persistence.Barcode;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;

class FarthestPointsTest {
  @Test
  void agreesWithRipserPy() {
    // ripser.py 0.6.15: idx_perm and r_cover of ripser(RING, n_perm=5).
    FarthestPoints sample = FarthestPoints.of(Spaces.RING, 5);
    assertThat(sample.indices()).containsExactly(0, 9, 4, 2, 6);
    assertThat(sample.coveringRadius()).isCloseTo(0.9013878188659973, within(1e-15));
    assertThat(sample.bottleneckBound()).isEqualTo(2 * sample.coveringRadius());
  }

  @Test
  void eachPointIsTheFirstOfTheFarthest() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      MetricSpace space = Spaces.any(random, 200);
      int count = 1 + random.nextInt(50);
      int[] expected = new int[Math.min(count, space.size())];
      for (int k = 1; k < expected.length; k++) {
        int[] earlier = Arrays.copyOf(expected, k);
        double largest = -1;
        for (int i = 0; i < space.size(); i++) {
          double gap = Spaces.gap(space, i, earlier);
          if (gap > largest && Arrays.stream(earlier).noneMatch(Integer.valueOf(i)::equals)) {
            largest = gap;
            expected[k] = i;
          }
        }
      }
      FarthestPoints sample = FarthestPoints.of(space, count);
      assertThat(sample.indices()).isEqualTo(expected);
      assertThat(sample.coveringRadius()).isEqualTo(Spaces.hausdorff(space, expected));
      int a = random.nextInt(expected.length);
      assertThat(Spaces.row(sample.space(), a))
          .isEqualTo(
              Arrays.stream(expected).mapToDouble(b -> space.distance(expected[a], b)).toArray());
    }
  }

  @Test
  void theBarcodeMovesByNoMoreThanTheBound() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      MetricSpace space = Spaces.any(random, 30);
      if (trial % 3 == 0) {
        space = space.withBirths(random.doubles(space.size(), 0, 4).toArray());
      }
      FarthestPoints sample = FarthestPoints.of(space, 1 + random.nextInt(space.size()));
      Barcode whole = Rips.of(space).barcode();
      Barcode part = Rips.of(sample.space()).barcode();
      for (int dimension = 0; dimension <= 1; dimension++) {
        assertThat(DiagramDistance.bottleneck().between(whole, part, dimension))
            .isLessThanOrEqualTo(sample.bottleneckBound() + 1e-12);
      }
    }
  }

  @Test
  void theBoundAllowsForABrokenTriangleInequality() {
    // Points 0 and 1 are 100 apart, though both are within 1 of point 2.
    MetricSpace space = DistanceMatrix.ofLowerTriangle(new double[][] {{}, {100}, {1, 1}});
    FarthestPoints sample = FarthestPoints.of(space, 2);
    assertThat(sample.coveringRadius()).isEqualTo(1);
    assertThat(sample.bottleneckBound()).isEqualTo(99);
  }

  @Test
  void refusesAnEmptySample() {
    assertThatThrownBy(() -> FarthestPoints.of(Spaces.RING, 0)).hasMessageContaining("at least 1");
  }
}
