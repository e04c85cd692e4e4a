package org.newvr.javaplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.newvr.collapse.EdgeCollapse;
import org.newvr.complex.FilteredStream;
import org.newvr.complex.NewVr;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

class JavaPlexEngineTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final JavaPlex javaPlex = RealJar.javaPlex();

  @Test
  void givesTheExactBarcodeWithAndWithoutTheCollapse() {
    for (int seed = 0; seed < 250; seed++) {
      Random random = new Random(seed * 7919L);
      double[][] matrix = Inputs.awkwardMatrix(random, 11);
      double threshold = Inputs.threshold(random, matrix);
      double[] births = seed % 3 == 0 ? Inputs.births(random, matrix) : new double[matrix.length];
      int top = random.nextInt(4);
      int prime = new int[] {2, 2, 3, 5, 1009}[random.nextInt(5)];
      MetricSpace space = DistanceMatrix.of(matrix).withBirths(births);
      double[][] expected =
          BruteForce.barcode(Inputs.withBirths(matrix, births), top, threshold, prime);
      for (MetricSpace input : List.of(space, EdgeCollapse.of(space, threshold))) {
        FilteredStream stream = NewVr.build(input, top + seed % 2 + 1, threshold).stream();
        assertThat(javaPlex.compute(stream, top, new PrimeField(prime)).toArray())
            .as("seed %d", seed)
            .isDeepEqualTo(expected);
      }
    }
  }

  @Test
  void seesTheTorsionOfTheProjectivePlane() {
    FilteredStream.Builder plane = FilteredStream.builder();
    for (int i = 0; i < 5; i++) {
      plane.addWithFaces(-1.5, 5, i, (i + 1) % 5).addWithFaces(-1.5, i, (i + 1) % 5, (i + 3) % 5);
    }
    assertThat(javaPlex.compute(plane.build(), PrimeField.Z2).bars())
        .containsExactly(new Bar(0, -1.5, NEVER), new Bar(1, -1.5, NEVER), new Bar(2, -1.5, NEVER));
    assertThat(javaPlex.compute(plane.build(), new PrimeField(3)).bars())
        .containsExactly(new Bar(0, -1.5, NEVER));
  }

  @Test
  void keepsEndsApartThatDifferInTheLastBit() {
    double death = Math.nextUp(1.0);
    FilteredStream stream = FilteredStream.builder().add(1, 0).add(1, 1).add(death, 0, 1).build();
    assertThat(javaPlex.compute(stream).bars())
        .containsExactly(new Bar(0, 1, death), new Bar(0, 1, NEVER));
  }

  @Test
  void recordsWhatWasAskedFor() {
    PointCloud pair = PointCloud.of(new double[][] {{0}, {5}});
    Barcode barcode =
        javaPlex.compute(NewVr.build(pair, 1, 2).stream(), Integer.MAX_VALUE, new PrimeField(3));
    assertThat(barcode.size()).isEqualTo(2);
    assertThat(barcode.field().modulus()).isEqualTo(3);
    assertThat(barcode.maxHomologyDimension()).isEqualTo(Integer.MAX_VALUE);
    assertThat(barcode.threshold()).isEqualTo(2);
    assertThat(barcode.isCutOff()).isTrue();
  }

  @Test
  void findsNoBarsInAnEmptyStream() {
    assertThat(javaPlex.compute(FilteredStream.builder().build()).bars()).isEmpty();
  }

  @Test
  void refusesAPrimeWhoseSquareOverflows() {
    FilteredStream point = FilteredStream.builder().add(0, 0).build();
    assertThatThrownBy(() -> javaPlex.compute(point, new PrimeField(46_349)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("46349", "46337", "another engine");
  }

  @Test
  void refusesANegativeDimension() {
    assertThatThrownBy(() -> javaPlex.compute(FilteredStream.builder().build(), -1, PrimeField.Z2))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void stopsWhenInterruptedInsideJavaPlex() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(1), 150, 3));
    FilteredStream stream = NewVr.build(cloud, 2, NEVER).stream();
    Execution interrupting =
        Execution.defaults()
            .withProgress(
                (stage, fraction) -> {
                  if (stage.contains("JavaPlex")) {
                    Thread.currentThread().interrupt();
                  }
                });
    for (PrimeField field : List.of(PrimeField.Z2, new PrimeField(3))) {
      try {
        assertThatThrownBy(() -> javaPlex.compute(stream, 1, field, interrupting))
            .isInstanceOf(CancellationException.class);
      } finally {
        Thread.interrupted();
      }
    }
  }
}
