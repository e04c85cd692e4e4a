package org.newvr.robust;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.newvr.distance.DiagramDistance;
import org.newvr.internal.check.Dimensions;
import org.newvr.internal.work.Job;
import org.newvr.persistence.Barcode;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.MetricSpace;

/**
 * Estimates how far a diagram may be from the true one by drawing the points again, with
 * replacement. Immutable: each option returns a new one. The same seed gives the same band on any
 * number of threads.
 *
 * <pre>{@code
 * Function<MetricSpace, Barcode> pipeline = space -> Rips.of(space).barcode();
 * ConfidenceBand band = Bootstrap.of(cloud).bottleneckBand(pipeline);
 * List<Bar> features = band.significant(pipeline.apply(cloud));
 * }</pre>
 *
 * <p>The level is approximate, and assumes that the points were drawn independently.
 */
public final class Bootstrap {
  private static final String STAGE = "Resampling";
  private static final int MOST_RESAMPLES = 1_000_000;

  private final MetricSpace space;
  private final double confidence;
  private final int resamples;
  private final long seed;
  private final Execution execution;

  private Bootstrap(
      MetricSpace space, double confidence, int resamples, long seed, Execution execution) {
    this.space = space;
    this.confidence = confidence;
    this.resamples = resamples;
    this.seed = seed;
    this.execution = execution;
  }

  /** Returns the bootstrap at level 0.95, with 100 resamples and seed 0. */
  public static Bootstrap of(MetricSpace space) {
    return new Bootstrap(space, 0.95, 100, 0, Execution.defaults());
  }

  /** Sets the level, between 0 and 1. */
  public Bootstrap confidence(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "The confidence must be between 0 and 1, such as 0.95, not " + level + ".");
    }
    return new Bootstrap(space, level, resamples, seed, execution);
  }

  /** Sets how many times the points are drawn again. */
  public Bootstrap resamples(int count) {
    if (count < 1 || count > MOST_RESAMPLES) {
      throw new InvalidInputException(
          "The number of resamples must be from 1 to " + MOST_RESAMPLES + ", not " + count + ".");
    }
    return new Bootstrap(space, confidence, count, seed, execution);
  }

  /** Sets the seed of the draws. */
  public Bootstrap seed(long value) {
    return new Bootstrap(space, confidence, resamples, value, execution);
  }

  /** Sets the listener, and the threads of {@link #hausdorffBand}. */
  public Bootstrap execution(Execution chosen) {
    return new Bootstrap(space, confidence, resamples, seed, chosen);
  }

  /**
   * Returns the band whose radius, in each dimension, is a quantile of the bottleneck distances
   * from the barcode of the data to those of the resamples (Chazal et al., "Robust topological
   * inference"). Barcodes with a threshold are compared as far as it goes.
   *
   * @param pipeline makes a barcode from the data and from each resample, one at a time on the
   *     calling thread
   */
  public ConfidenceBand bottleneckBand(Function<MetricSpace, Barcode> pipeline) {
    Barcode original = pipeline.apply(space);
    double[][] distances = Job.run(execution, job -> distances(original, pipeline, job));
    return new ConfidenceBand(
        confidence, Arrays.stream(distances).mapToDouble(this::quantile).toArray(), false);
  }

  private double[][] distances(Barcode original, Function<MetricSpace, Barcode> pipeline, Job job) {
    double[][] distances = new double[original.maxHomologyDimension() + 1][resamples];
    DiagramDistance bottleneck = DiagramDistance.bottleneck();
    for (int k = 0; k < resamples; k++) {
      job.progress(STAGE, k, resamples);
      Barcode other = pipeline.apply(Subspace.of(space, draw(k), job));
      double end = Math.min(original.threshold(), other.threshold());
      for (int dimension = 0; dimension < distances.length; dimension++) {
        distances[dimension][k] =
            bottleneck.between(upTo(end, original, dimension), upTo(end, other, dimension));
      }
    }
    return distances;
  }

  /** Ends every bar by a scale. Otherwise one that just crosses it would be infinitely far away. */
  private static double[][] upTo(double end, Barcode barcode, int dimension) {
    return Dimensions.require(barcode, dimension).bars(dimension).stream()
        .map(bar -> new double[] {Math.min(bar.birth(), end), Math.min(bar.death(), end)})
        .toArray(double[][]::new);
  }

  /**
   * Returns the band for the plain Rips filtration whose radius, in all dimensions, is twice a
   * quantile of the Hausdorff distances from the data to the resamples (after Fasy et al.,
   * "Confidence sets for persistence diagrams"). It needs no barcode, so it is much quicker than
   * {@link #bottleneckBand}, but it is wider and relies on the triangle inequality.
   *
   * @throws InvalidInputException if the space has births
   */
  public ConfidenceBand hausdorffBand() {
    if (space.hasBirths()) {
      throw new InvalidInputException(
          "The Hausdorff band does not allow for birth values. Use the bottleneck band.");
    }
    double[] distances = Job.run(execution, this::hausdorffDistances);
    double radius = Cover.distortion(space, quantile(distances));
    return new ConfidenceBand(confidence, new double[] {radius}, true);
  }

  private double[] hausdorffDistances(Job job) {
    Neighborhoods near = Neighborhoods.of(space, job);
    double[] distances = new double[resamples];
    job.forEach(STAGE, resamples, (worker, k) -> distances[k] = Hausdorff.distance(near, draw(k)));
    return distances;
  }

  private int[] draw(int resample) {
    RandomGenerator random =
        new MersenneTwister(new int[] {(int) seed, (int) (seed >>> 32), resample});
    int[] drawn = new int[space.size()];
    Arrays.setAll(drawn, i -> random.nextInt(drawn.length));
    return drawn;
  }

  /** Returns the least value that at least the chosen share of the values do not exceed. */
  private double quantile(double[] values) {
    Arrays.sort(values);
    int rank = 1;
    while ((double) rank / values.length < confidence) {
      rank++;
    }
    return values[rank - 1];
  }

  @Override
  public String toString() {
    return "Bootstrap of " + resamples + " resamples at level " + confidence + " on a " + space;
  }
}
