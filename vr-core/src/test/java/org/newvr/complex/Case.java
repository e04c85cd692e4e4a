package org.newvr.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;

/** A seeded space with ties, zeros, missing edges and births, and what the oracle makes of it. */
record Case(MetricSpace space, int dimension, double threshold, List<Cell> cells) {
  static Case awkward(Random random, int maxPoints) {
    double[][] matrix = Inputs.awkwardMatrix(random, maxPoints);
    return of(random, matrix, random.nextInt(6), Inputs.threshold(random, matrix));
  }

  static Case of(Random random, double[][] matrix, int dimension, double threshold) {
    MetricSpace space = DistanceMatrix.of(matrix);
    if (random.nextBoolean()) {
      double[] births = Inputs.births(random, matrix);
      space = space.withBirths(births);
      matrix = Inputs.withBirths(matrix, births);
    }
    return new Case(
        space, dimension, threshold, BruteForce.filtration(matrix, dimension, threshold));
  }

  SimplexTree tree() {
    return NewVr.build(space, dimension, threshold);
  }

  static Simplex simplex(Cell cell) {
    return Simplex.of(cell.vertices().stream().mapToInt(v -> v).toArray());
  }

  static Cell cell(int[] vertices, double value) {
    return new Cell(Arrays.stream(vertices).boxed().toList(), value);
  }

  static List<Cell> cells(FilteredStream stream) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < stream.size(); i++) {
      cells.add(cell(stream.simplex(i).vertices(), stream.value(i)));
    }
    return cells;
  }
}
