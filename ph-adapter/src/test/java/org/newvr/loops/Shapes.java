package org.newvr.loops;

import java.util.Random;

/** Clouds whose holes are known. */
final class Shapes {
  private Shapes() {}

  /** Returns points in order round the unit circle, each moved in or out by up to the noise. */
  static double[][] ring(Random random, int count, double noise) {
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      double radius = 1 + noise * (2 * random.nextDouble() - 1);
      points[i] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }
    return points;
  }
}
