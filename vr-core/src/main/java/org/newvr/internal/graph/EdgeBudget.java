package org.newvr.internal.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.newvr.internal.work.Job;
import org.newvr.internal.work.Memory;
import org.newvr.run.TooLargeException;
import org.newvr.space.MetricSpace;
import org.newvr.space.SparseGraph;

/**
 * Tells from a sample of pairs whether the edges of a space fit in memory, before they are sought.
 */
public final class EdgeBudget {
  /** What an edge costs while it is sorted, and again during the sweep. */
  public static final int BYTES_PER_EDGE = 40;

  /** The most edges a graph can have, whatever the memory. */
  public static final int MOST_EDGES = 1_000_000_000;

  private static final int HITS_AT_CAPACITY = 150;
  private static final int LARGEST_SAMPLE = 1_000_000;

  private EdgeBudget() {}

  /** Returns the most edges that fit. */
  public static long capacity() {
    return Math.min(MOST_EDGES, Memory.budget() / BYTES_PER_EDGE);
  }

  /** Returns the number of edges that no threshold can pass. */
  public static long pairs(MetricSpace space) {
    return space instanceof SparseGraph graph
        ? graph.edgeCount()
        : (long) space.size() * (space.size() - 1) / 2;
  }

  static boolean surelyFits(MetricSpace space) {
    return pairs(space) <= capacity();
  }

  /**
   * Returns the sorted lengths of a seeded sample of the {@link #pairs}, of which there must be
   * one.
   */
  public static double[] sampleLengths(MetricSpace space, int count, Job job) {
    SplittableRandom random = new SplittableRandom(0);
    double[] lengths = new double[count];
    for (int i = 0; i < count; i++) {
      job.checkpoint();
      if (space instanceof SparseGraph graph) {
        lengths[i] = EdgeSearch.length(graph, random.nextInt(graph.edgeCount()));
      } else {
        int a = random.nextInt(space.size());
        int b = random.nextInt(space.size() - 1);
        lengths[i] = length(space, a, b < a ? b : b + 1);
      }
    }
    Arrays.sort(lengths);
    return lengths;
  }

  /** Returns the scale at which two points are joined. */
  public static double length(MetricSpace space, int a, int b) {
    return Math.max(space.distance(a, b), Math.max(space.birth(a), space.birth(b)));
  }

  /** Refuses a scale whose edges clearly do not fit. A close call is settled as they are found. */
  static void check(MetricSpace space, double scale, Job job) {
    if (!surelyFits(space)) {
      double[] sample = sample(space, job);
      int hits = hits(sample, scale);
      if ((hits - 4 * Math.sqrt(hits)) * (double) pairs(space) / sample.length > capacity()) {
        throw refusal(space, scale, 0, job);
      }
    }
  }

  static TooLargeException refusal(MetricSpace space, double scale, long atLeast, Job job) {
    double[] sample = sample(space, job);
    double pairsPerHit = (double) pairs(space) / sample.length;
    double edges = Math.max((double) atLeast, hits(sample, scale) * pairsPerHit);
    // Half the capacity leaves room for the sample's error and for the algebra.
    double tooLong = sample[Math.min(sample.length - 1, (int) (capacity() / 2.0 / pairsPerHit))];
    String remedy = "Take a subsample";
    if (tooLong > 0) {
      BigDecimal fits =
          new BigDecimal(Math.nextDown(tooLong), new MathContext(2, RoundingMode.DOWN));
      remedy = "A threshold of " + fits.doubleValue() + " would fit. Use that, take a subsample";
    }
    return new TooLargeException(
        String.format(
            Locale.ROOT,
            "These %,d points have about %,.0f edges, which need %s of memory; there is room for %,d"
                + " edges. %s, or give Java more memory with -Xmx.",
            space.size(),
            new BigDecimal(edges, new MathContext(2, RoundingMode.UP)),
            Memory.describe(edges * BYTES_PER_EDGE),
            capacity(),
            remedy));
  }

  private static double[] sample(MetricSpace space, Job job) {
    double wanted = HITS_AT_CAPACITY * (double) pairs(space) / (double) capacity();
    return sampleLengths(
        space, (int) Math.min(Math.min(LARGEST_SAMPLE, capacity()), (long) wanted), job);
  }

  /** Returns how many of some sorted lengths are edges at a scale. */
  public static int hits(double[] sample, double scale) {
    int hits = 0;
    while (hits < sample.length && sample[hits] <= Math.min(scale, Double.MAX_VALUE)) {
      hits++;
    }
    return hits;
  }
}
