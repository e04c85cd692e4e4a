package org.newvr.robust;

import org.newvr.Rips;
import org.newvr.internal.cover.Neighborhoods;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.work.Job;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.MetricSpace;

/**
 * How far each point is from the bulk of the data, and the filtration in which outliers therefore
 * come late (Anai et al., "DTM-based filtrations"). Immutable.
 *
 * <pre>{@code
 * Barcode bars = DistanceToMeasure.of(cloud, 10).rips().barcode();
 * }</pre>
 *
 * <p>The value w of a point is the power mean of the distances to its nearest neighbours, of which
 * it is the first. The point enters at 2w, and an edge at its length plus the values of its ends,
 * or with the later end. These are the conventions of GUDHI's {@code DTMRipsComplex}. Births that
 * the space already had are replaced.
 */
public final class DistanceToMeasure {
  private static final int POINTS_PER_PIECE = 256;

  private final MetricSpace space;
  private final int neighbors;
  private final double exponent;
  private final Execution execution;
  private final double[] values;

  private DistanceToMeasure(
      MetricSpace space, int neighbors, double exponent, Execution execution) {
    this.space = space;
    this.neighbors = neighbors;
    this.exponent = exponent;
    this.execution = execution;
    values = new double[space.size()];
  }

  /** Returns the root mean square distances to this many neighbours, found on every core. */
  public static DistanceToMeasure of(MetricSpace space, int neighbors) {
    return of(space, neighbors, 2, Execution.defaults());
  }

  /**
   * Returns the distances to measure.
   *
   * @param neighbors how many, the point itself included; 1 gives the plain Rips filtration
   * @param exponent that of the power mean, at least 1; infinity takes the farthest neighbour
   * @throws InvalidInputException if a point has too few others at a finite distance
   */
  public static DistanceToMeasure of(
      MetricSpace space, int neighbors, double exponent, Execution execution) {
    if (neighbors < 1 || neighbors > space.size()) {
      throw new InvalidInputException(
          "The number of neighbours must be from 1 to the number of points, "
              + space.size()
              + ", not "
              + neighbors
              + ".");
    }
    if (!(exponent >= 1)) {
      throw new InvalidInputException("The exponent must be at least 1, not " + exponent + ".");
    }
    DistanceToMeasure measure = new DistanceToMeasure(space, neighbors, exponent, execution);
    return neighbors == 1 ? measure : Job.run(execution, measure::withValues);
  }

  private DistanceToMeasure withValues(Job job) {
    Neighborhoods near = Neighborhoods.of(space, job);
    job.forEach(
        "Finding neighbours",
        (values.length - 1) / POINTS_PER_PIECE + 1,
        (worker, piece) -> {
          int end = Math.min(values.length, (piece + 1) * POINTS_PER_PIECE);
          for (int point = piece * POINTS_PER_PIECE; point < end; point++) {
            values[point] = powerMean(Nearest.distances(near, point, neighbors, other -> 1));
          }
        });
    for (int point = 0; point < values.length; point++) {
      if (Double.isInfinite(2 * values[point])) {
        throw new InvalidInputException(
            "Point "
                + point
                + " (counted from 0) has fewer than "
                + neighbors
                + " neighbours at a finite distance, itself included. Ask for fewer, or add edges.");
      }
    }
    return this;
  }

  /** Returns the values in a resample with so many copies of each point: infinity where none. */
  double[] resampled(Neighborhoods near, int[] copies) {
    double[] resampled = new double[copies.length];
    for (int point = 0; point < copies.length; point++) {
      if (copies[point] == 0) {
        resampled[point] = Double.POSITIVE_INFINITY;
      } else if (copies[point] < neighbors) {
        resampled[point] = powerMean(Nearest.distances(near, point, neighbors, i -> copies[i]));
      }
    }
    return resampled;
  }

  MetricSpace space() {
    return space;
  }

  /** Takes powers relative to the largest term, so that none overflows. */
  private double powerMean(double[] increasing) {
    double largest = increasing[increasing.length - 1];
    if (largest == 0 || Double.isInfinite(largest) || Double.isInfinite(exponent)) {
      return largest;
    }
    double sum = 0;
    for (double term : increasing) {
      sum += StrictMath.pow(term / largest, exponent);
    }
    return largest * StrictMath.pow(sum / increasing.length, 1 / exponent);
  }

  /**
   * Returns the value of each point. To delay points but leave the lengths of edges alone, give
   * these to {@link MetricSpace#withBirths}.
   */
  public double[] values() {
    return values.clone();
  }

  /** Returns the whole filtration. It takes no memory for the pairs of points. */
  public Rips rips() {
    return rips(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the filtration with a threshold set. Of a cloud it may store only the edges up to
   * there, so the threshold of the result may be lowered but must not be raised.
   */
  public Rips rips(double threshold) {
    RankedGraph.checkThreshold(threshold);
    MetricSpace weighted =
        Job.run(execution, job -> new WeightedSpace(space, values, job).upTo(threshold));
    return Rips.of(weighted).threshold(threshold).execution(execution);
  }

  @Override
  public String toString() {
    return "DistanceToMeasure on a " + space;
  }
}
