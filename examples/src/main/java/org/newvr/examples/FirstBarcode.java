package org.newvr.examples;

import java.nio.file.Path;
import java.util.Random;
import org.newvr.Rips;
import org.newvr.persistence.Barcode;
import org.newvr.plot.Plots;

/** The barcode of points near a circle: one piece, and one long loop. */
public final class FirstBarcode {
  private FirstBarcode() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double[][] points = new double[100][];
    for (int i = 0; i < points.length; i++) {
      double angle = 2 * Math.PI * random.nextDouble();
      double radius = 1 + 0.05 * random.nextGaussian();
      points[i] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }

    Barcode bars = Rips.of(points).barcode();

    System.out.println(bars);
    System.out.println("Loops at scale 1: " + bars.betti(1, 1));
    Plots.barcode(bars).save(Path.of(args.length > 0 ? args[0] : "", "first-barcode.svg"));
  }
}
