package org.newvr.robust;

import org.newvr.internal.cover.Cover;
import org.newvr.internal.cover.Neighborhoods;
import org.newvr.internal.work.Job;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

/**
 * An evenly spread subsample, with a bound on how much it changes the barcode. Immutable.
 *
 * <p>It starts at point 0 and keeps adding the point farthest from those chosen, the lowest number
 * among equals (Gonzalez 1985). Outliers are therefore chosen early.
 */
public final class FarthestPoints {
  private final int[] indices;
  private final MetricSpace sample;
  private final double coveringRadius;
  private final double bottleneckBound;

  private FarthestPoints(MetricSpace space, int count, Job job) {
    Cover cover = new Cover(space.size(), Neighborhoods.of(space, job));
    indices = new int[count];
    for (int k = 0; k < count; k++) {
      job.progress("Choosing points", k, count);
      indices[k] = cover.addFarthest();
    }
    sample = Subspace.of(space, indices, job);
    coveringRadius = cover.radius();
    bottleneckBound = count == space.size() ? 0 : bound(space, cover, job);
  }

  /** Returns this many points, or all if there are no more. */
  public static FarthestPoints of(MetricSpace space, int count) {
    return of(space, count, Execution.defaults());
  }

  /** Returns this many points, or all if there are no more, and reports progress. */
  public static FarthestPoints of(MetricSpace space, int count, Execution execution) {
    if (count < 1) {
      throw new InvalidInputException("A subsample needs at least 1 point, not " + count + ".");
    }
    return Job.run(execution, job -> new FarthestPoints(space, Math.min(count, space.size()), job));
  }

  /**
   * Moving each point to its landmark changes no filtration value by more than this, and then no
   * bar moves farther (Chazal, de Silva and Oudot, "Persistence stability for geometric
   * complexes").
   */
  private static double bound(MetricSpace space, Cover cover, Job job) {
    double bound = 2 * Cover.shift(space, cover.radius());
    for (int a = 0; a < space.size() && Double.isFinite(bound); a++) {
      job.progress("Bounding the error", a, space.size());
      int landmark = cover.landmarkOf(a);
      bound = Math.max(bound, change(space.birth(a), space.birth(landmark)));
      // Distances given as numbers need not obey the triangle inequality, so look at each.
      for (int b = 0; b < a && !(space instanceof PointCloud); b++) {
        double moved = space.distance(landmark, cover.landmarkOf(b));
        bound = Math.max(bound, change(space.distance(a, b), moved));
      }
    }
    return bound;
  }

  private static double change(double before, double after) {
    return before == after ? 0 : Math.abs(before - after);
  }

  /** Returns, for each point of the subsample, its number in the whole space. */
  public int[] indices() {
    return indices.clone();
  }

  /** Returns the subsample, with the same kind, metric and births as the whole. */
  public MetricSpace space() {
    return sample;
  }

  /** Returns the largest distance from any point to the subsample: their Hausdorff distance. */
  public double coveringRadius() {
    return coveringRadius;
  }

  /**
   * Returns a bound on the bottleneck distance, in every dimension, between the barcodes of the
   * subsample and of the whole, with no threshold. It is twice the covering radius in a metric
   * space, and allows for births, the cosine distance, and matrices and graphs that break the
   * triangle inequality. A metric of your own is trusted to obey it.
   */
  public double bottleneckBound() {
    return bottleneckBound;
  }

  @Override
  public String toString() {
    return "FarthestPoints: " + sample + ", with a bottleneck error of at most " + bottleneckBound;
  }
}
