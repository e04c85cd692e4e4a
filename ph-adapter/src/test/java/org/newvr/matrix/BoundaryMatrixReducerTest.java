package org.newvr.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.newvr.complex.FilteredStream;
import org.newvr.complex.NewVr;
import org.newvr.complex.SimplexTree;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

class BoundaryMatrixReducerTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final BoundaryMatrixReducer reducer = new BoundaryMatrixReducer();

  @Test
  void agreesWithPlainReductionOnRipsComplexes() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      double[][] matrix = Inputs.awkwardMatrix(random, 12);
      double threshold = Inputs.threshold(random, matrix);
      MetricSpace space = DistanceMatrix.of(matrix);
      if (random.nextBoolean()) {
        double[] births = Inputs.births(random, matrix);
        space = space.withBirths(births);
        matrix = Inputs.withBirths(matrix, births);
      }
      int dimension = random.nextInt(4);
      int prime = Inputs.prime(random);
      Execution execution = Execution.defaults().withThreads(1 + seed % 3);
      FilteredStream stream =
          NewVr.build(space, dimension + 1, threshold, execution).stream(execution);
      assertArrayEquals(
          BruteForce.barcode(matrix, dimension, threshold, prime),
          reducer.compute(stream, dimension, new PrimeField(prime), execution).toArray(),
          "seed " + seed);
    }
  }

  @Test
  void agreesWithPlainReductionWhereColumnsNeedLongSums() {
    double[][] matrix = Inputs.euclidean(Inputs.sphere(new Random(1), 60, 12));
    FilteredStream stream = NewVr.build(DistanceMatrix.of(matrix), 3, 1.35).stream();
    for (int prime : new int[] {2, 3, Integer.MAX_VALUE}) {
      assertArrayEquals(
          BruteForce.barcode(matrix, 2, 1.35, prime),
          reducer.compute(stream, new PrimeField(prime)).toArray());
    }
  }

  @Test
  void threadsThatShareALargeMatrixChangeNothing() {
    SimplexTree tree = NewVr.build(PointCloud.of(Inputs.sphere(new Random(2), 60, 3)), 3);
    Execution one = Execution.defaults().withThreads(1);
    FilteredStream alone = tree.stream(one);
    FilteredStream shared = tree.stream(one.withThreads(5));
    for (int d = 0; d <= 3; d++) {
      assertArrayEquals(alone.indices(d), shared.indices(d));
    }
    Barcode expected = reducer.compute(alone, 2, new PrimeField(3), one);
    assertThat(expected.bars(2)).isNotEmpty();
    assertThat(reducer.compute(shared, 2, new PrimeField(3), one.withThreads(5)))
        .isEqualTo(expected);
  }

  @Test
  void agreesWithPlainReductionOnHandMadeComplexes() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      FilteredStream.Builder builder = FilteredStream.builder();
      for (int i = random.nextInt(40); i > 0; i--) {
        int[] vertices =
            random.ints(1 + random.nextInt(4), 0, 9).map(v -> v * v).distinct().toArray();
        builder.addWithFaces(random.nextInt(12) - 5, vertices);
      }
      FilteredStream stream = builder.build();
      List<Cell> cells = new ArrayList<>();
      for (int i = 0; i < stream.size(); i++) {
        cells.add(
            new Cell(
                Arrays.stream(stream.simplex(i).vertices()).boxed().toList(), stream.value(i)));
      }
      int prime = Inputs.prime(random);
      assertArrayEquals(
          BruteForce.barcode(cells, 3, prime),
          reducer.compute(stream, new PrimeField(prime)).toArray(),
          "seed " + seed);
    }
  }

  @Test
  void theProjectivePlaneHasTorsionOfOrderTwo() {
    FilteredStream.Builder plane = FilteredStream.builder();
    for (int k = 0; k < 5; k++) {
      plane.addWithFaces(1, k, (k + 1) % 5, (k + 2) % 5); // A Moebius band,
      plane.addWithFaces(2, k, (k + 2) % 5, 5); // and a cone on its rim.
    }
    assertThat(reducer.compute(plane.build()).bars())
        .containsExactly(new Bar(0, 1, INF), new Bar(1, 1, INF), new Bar(2, 2, INF));
    for (int prime : new int[] {3, Integer.MAX_VALUE}) {
      assertThat(reducer.compute(plane.build(), new PrimeField(prime)).bars())
          .containsExactly(new Bar(0, 1, INF), new Bar(1, 1, 2));
    }
  }

  @Test
  void recordsWhatWasAsked() {
    PointCloud square = PointCloud.of(new double[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}});
    FilteredStream stream = NewVr.build(square, 3, 1.25).stream();
    Barcode barcode = reducer.compute(stream, new PrimeField(5));
    assertThat(barcode.bars(1)).containsExactly(new Bar(1, 1, INF));
    assertThat(barcode.field().modulus()).isEqualTo(5);
    assertThat(barcode.maxHomologyDimension()).isEqualTo(2);
    assertThat(barcode.threshold()).isEqualTo(1.25);
    assertThat(barcode.isCutOff()).isTrue();
    assertThatThrownBy(() -> reducer.compute(stream, -1, PrimeField.Z2))
        .isInstanceOf(InvalidInputException.class);
  }
}
