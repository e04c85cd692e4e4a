package org.newvr.internal.graph;

import org.newvr.internal.work.Job;
import org.newvr.space.MetricSpace;

/** Tells roughly how many edges a space has at a scale, from a seeded sample of its pairs. */
public final class EdgeSample {
  private static final int HITS_WANTED = 100;
  private static final int LARGEST = 1_000_000;

  private final double pairs;
  private final double[] lengths;

  /** Samples enough pairs to tell a given number of edges to within about a tenth. */
  public EdgeSample(MetricSpace space, long edges, Job job) {
    pairs = (double) EdgeBudget.pairs(space);
    double wanted = HITS_WANTED * Math.max(1, pairs / (double) Math.max(1, edges));
    lengths = EdgeBudget.sampleLengths(space, (int) Math.min(LARGEST, wanted), job);
  }

  /** Returns about how many edges there are at a scale. */
  public long edgesUpTo(double scale) {
    return (long) (pairs * EdgeBudget.hits(lengths, scale) / lengths.length);
  }

  /** Returns a scale with about so many edges, or infinity if there are not so many pairs. */
  public double scaleOf(long edges) {
    double place = (double) edges / pairs * lengths.length;
    return place < lengths.length ? lengths[(int) place] : Double.POSITIVE_INFINITY;
  }
}
