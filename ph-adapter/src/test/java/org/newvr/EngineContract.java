package org.newvr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.space.PointCloud;

/** What every engine must do. */
abstract class EngineContract {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double[][] SQUARE = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  abstract Barcode barcode(Rips rips);

  @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithBruteForce(@ForAll long seed) {
    Case problem = new Case(seed, 12);
    assertThat(barcode(problem.rips).toArray()).isDeepEqualTo(problem.expectedBars());
  }

  @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
  void ignoresTheOrderOfPointsAndScalesWithThem(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = Inputs.lattice(random, 30, 4, 4);
    List<double[]> moved = new ArrayList<>();
    for (double[] point : points) {
      moved.add(Arrays.stream(point).map(x -> 4 * x).toArray());
    }
    Collections.shuffle(moved, random);
    List<Bar> scaled =
        barcode(Rips.of(points).maxHomologyDimension(2)).bars().stream()
            .map(bar -> new Bar(bar.dimension(), 4 * bar.birth(), 4 * bar.death()))
            .toList();
    assertThat(barcode(Rips.of(moved.toArray(double[][]::new)).maxHomologyDimension(2)).bars())
        .isEqualTo(scaled);
  }

  @Example
  void findsTheTorsionOfTheProjectivePlane() {
    Rips plane = Rips.ofDistances(subdividedProjectivePlane()).maxHomologyDimension(2);
    assertThat(barcode(plane).bars().stream().filter(Bar::isOpen))
        .containsExactly(new Bar(0, 0, OPEN), new Bar(1, 1, OPEN), new Bar(2, 1, OPEN));
    assertThat(barcode(plane.modulus(3)).bars().stream().filter(Bar::isOpen))
        .containsExactly(new Bar(0, 0, OPEN));
  }

  @Example
  void findsTheSphereOfACrossPolytope() {
    double[][] points = new double[12][6];
    for (int i = 0; i < points.length; i++) {
      points[i][i / 2] = i % 2 == 0 ? 1 : -1;
    }
    Barcode bars = barcode(Rips.of(points).maxHomologyDimension(Integer.MAX_VALUE).modulus(5));
    assertThat(bars.bars().subList(12, bars.size())).containsExactly(new Bar(5, Math.sqrt(2), 2));
  }

  @Example
  void recordsWhetherTheThresholdCutSomethingOff() {
    Barcode cut = barcode(Rips.of(SQUARE).threshold(1.2));
    assertThat(cut.bars(1)).containsExactly(new Bar(1, 1, OPEN));
    assertThat(cut.isCutOff()).isTrue();
    assertThat(cut.threshold()).isEqualTo(1.2);
    Barcode whole = barcode(Rips.of(SQUARE));
    assertThat(whole.bars(1)).containsExactly(new Bar(1, 1, Math.sqrt(2)));
    assertThat(whole.isCutOff()).isFalse();
    assertThat(whole.threshold()).isInfinite();
    assertThat(barcode(Rips.of(SQUARE).threshold(9)).isCutOff()).isFalse();
  }

  @Example
  void stopsWhenInterruptedInTheMiddle() {
    double[][] points = Inputs.sphere(new Random(3), 40, 3);
    Thread caller = Thread.currentThread();
    Rips rips =
        Rips.of(
            PointCloud.of(points)
                .withMetric(
                    (a, b) -> {
                      caller.interrupt();
                      return Math.abs(a[0] - b[0]);
                    }));
    assertThatThrownBy(() -> barcode(rips)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Joins each face of the six-vertex projective plane to those that hold it, at distance 1. */
  private static double[][] subdividedProjectivePlane() {
    List<Integer> faces = new ArrayList<>();
    for (String triangle : "012 023 034 045 051 124 235 341 452 513".split(" ", -1)) {
      int vertices = triangle.chars().map(digit -> 1 << (digit - '0')).sum();
      for (int face = vertices; face != 0; face = (face - 1) & vertices) {
        if (!faces.contains(face)) {
          faces.add(face);
        }
      }
    }
    double[][] matrix = new double[faces.size()][faces.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        int common = faces.get(i) & faces.get(j);
        matrix[i][j] = i == j ? 0 : common == faces.get(i) || common == faces.get(j) ? 1 : OPEN;
      }
    }
    return matrix;
  }
}
