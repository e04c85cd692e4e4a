package org.newvr.examples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.newvr.Rips;
import org.newvr.features.Grid;
import org.newvr.features.Summaries;
import org.newvr.space.Metric;

/** Counts the rings in a chain by the nearest of three examples, in the space of landscapes. */
public final class ClassifyShapes {
  private static final Grid GRID = new Grid(0, 2, 40);

  private ClassifyShapes() {}

  public static void main(String[] args) {
    Random random = new Random(7);
    double[][] known =
        IntStream.rangeClosed(1, 3)
            .mapToObj(n -> features(chain(n, random)))
            .toArray(double[][]::new);

    int right = 0;
    for (int trial = 0; trial < 30; trial++) {
      int rings = 1 + trial % 3;
      double[] row = features(chain(rings, random));
      int guess =
          IntStream.rangeClosed(1, 3)
              .boxed()
              .min(Comparator.comparingDouble(n -> Metric.EUCLIDEAN.between(known[n - 1], row)))
              .orElseThrow();
      right += guess == rings ? 1 : 0;
    }
    System.out.println(right + " of 30 right");
  }

  /** Returns the first three landscapes of the loops, end to end. */
  private static double[] features(double[][] points) {
    double[][] landscapes = Summaries.landscapes(Rips.of(points).barcode(), 1, 3, GRID);
    return Arrays.stream(landscapes).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[][] chain(int rings, Random random) {
    double[][] points = new double[180][];
    for (int i = 0; i < points.length; i++) {
      double angle = 2 * Math.PI * random.nextDouble();
      double radius = 1 + 0.1 * random.nextGaussian();
      points[i] =
          new double[] {2 * (i % rings) + radius * Math.cos(angle), radius * Math.sin(angle)};
    }
    return points;
  }
}
