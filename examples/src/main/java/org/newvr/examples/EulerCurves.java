package org.newvr.examples;

import java.nio.file.Path;
import java.util.Random;
import org.newvr.Rips;
import org.newvr.euler.EulerCurve;
import org.newvr.plot.CurvePicture;
import org.newvr.plot.Plots;

/** Spheres told apart by their Euler curves, which end on 2 in even dimensions and 0 in odd. */
public final class EulerCurves {
  private EulerCurves() {}

  public static void main(String[] args) {
    Random random = new Random(2);
    CurvePicture chart = Plots.curves();
    for (int dimension = 1; dimension <= 3; dimension++) {
      EulerCurve curve = Rips.of(sphere(dimension, random)).threshold(1.1).eulerCurve();
      System.out.println("The " + dimension + "-sphere ends on " + curve.valueAt(1.1));
      chart = chart.euler(dimension + "-sphere", curve);
    }
    chart.save(Path.of(args.length > 0 ? args[0] : "", "euler-curves.svg"));
  }

  private static double[][] sphere(int dimension, Random random) {
    double[][] points = new double[400][dimension + 1];
    for (double[] point : points) {
      double length = 0;
      for (int axis = 0; axis <= dimension; axis++) {
        point[axis] = random.nextGaussian();
        length = Math.hypot(length, point[axis]);
      }
      for (int axis = 0; axis <= dimension; axis++) {
        point[axis] /= length;
      }
    }
    return points;
  }
}
