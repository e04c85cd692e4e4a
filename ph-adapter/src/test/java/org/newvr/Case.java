package org.newvr;

import java.util.List;
import java.util.Random;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.Inputs;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;

/** A small random problem, as the product takes it and as the oracle does. */
public final class Case {
  public final int dimension;
  public final int prime;
  public final double threshold;
  public final Rips rips;
  private final double[][] matrix;

  public Case(long seed, int maxPoints) {
    Random random = new Random(seed);
    double[][] distances = Inputs.awkwardMatrix(random, maxPoints);
    dimension = random.nextInt(5);
    prime = Inputs.prime(random);
    threshold = Inputs.threshold(random, distances);
    MetricSpace space = DistanceMatrix.of(distances);
    if (random.nextInt(4) == 0) {
      double[] births = Inputs.births(random, distances);
      space = space.withBirths(births);
      distances = Inputs.withBirths(distances, births);
    }
    matrix = distances;
    rips =
        Rips.of(space)
            .maxHomologyDimension(dimension)
            .threshold(threshold)
            .modulus(prime)
            .threads(1 + random.nextInt(3));
  }

  public double[][] expectedBars() {
    return BruteForce.barcode(matrix, dimension, threshold, prime);
  }

  public List<BruteForce.Cell> cells() {
    return BruteForce.filtration(matrix, dimension + 1, threshold);
  }
}
