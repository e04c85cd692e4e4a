package org.newvr.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.newvr.Rips;
import org.newvr.cycles.Representative;
import org.newvr.cycles.Representatives;
import org.newvr.loops.Loops;
import org.newvr.persistence.Barcode;
import org.newvr.plot.Picture;
import org.newvr.plot.Plots;

/** Draws the pictures of the README and the manual, all from one cloud with three holes. */
public final class Gallery {
  /** The centre and radius of each hole. */
  private static final double[][] HOLES = {{-0.8, 0, 0.68}, {0.9, 0.62, 0.42}, {0.85, -0.72, 0.24}};

  private Gallery() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "");
    double[][] points = rings();
    Rips rips = Rips.of(points);
    Loops loops = rips.loops();
    Representatives found = loops.representatives();
    Barcode bars = found.barcode();

    List<int[]> paths = new ArrayList<>();
    for (Representative hole : found.longest(1, HOLES.length)) {
      paths.addAll(loops.shorten(hole).paths());
    }
    Plots.cloud(points)
        .loop(paths)
        .title("A cloud and its three most persistent loops")
        .size(450, 370)
        .beside(Plots.barcode(bars).title("Its barcode").size(470, 370))
        .save(folder.resolve("readme.png"));

    Picture curves =
        Plots.curves()
            .euler("whole", rips.eulerCurve())
            .euler("3-skeleton", rips.eulerCurve(3))
            .euler("8-skeleton", rips.eulerCurve(8));
    tile(Plots.cloud(points).complex(0.25), "cloud(points).complex(0.25)")
        .beside(tile(Plots.diagram(bars), "diagram(bars)"))
        .above(tile(Plots.betti(bars), "betti(bars)").beside(tile(curves, "curves().euler(...)")))
        .save(folder.resolve("pictures.png"));
  }

  private static Picture tile(Picture picture, String title) {
    return picture.title(title).size(440, 350);
  }

  /** Returns points that lie in a band around one of the holes, and in none of them. */
  private static double[][] rings() {
    Random random = new Random(8);
    double[][] points = new double[260][];
    for (int count = 0; count < points.length; ) {
      double[] point = random.doubles(2, -1.7, 1.7).toArray();
      double clearance = Double.POSITIVE_INFINITY;
      for (double[] hole : HOLES) {
        clearance =
            Math.min(clearance, Math.hypot(point[0] - hole[0], point[1] - hole[1]) - hole[2]);
      }
      if (clearance > 0 && clearance < 0.2) {
        points[count++] = point;
      }
    }
    return points;
  }
}
