package org.newvr.internal.size;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.tree.Expansion;
import org.newvr.internal.tree.Layer;
import org.newvr.internal.tree.Subtrie;
import org.newvr.internal.tree.Trie;
import org.newvr.internal.work.Job;
import org.newvr.run.Execution;
import org.newvr.run.TooLargeException;

/**
 * The size of the complex of a graph whose edges are listed. It is counted exactly, which the
 * builder must do anyway; a sample is drawn only if the count passes the limit or takes long.
 */
public final class Census {
  /** About half a second of counting. */
  private static final long PATIENCE = 1L << 28;

  private final Trie skeleton;
  private final int maxDimension;
  private final Supplier<RankedGraph> graph;
  private final Job job;
  private @Nullable Growth growth;

  /** Ends a count early. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final double[] countsSoFar;

    Stop(double[] countsSoFar) {
      super(null, null, false, false);
      this.countsSoFar = countsSoFar;
    }
  }

  private Census(Trie skeleton, int maxDimension, Supplier<RankedGraph> graph, Job job) {
    this.skeleton = skeleton;
    this.maxDimension = maxDimension;
    this.graph = graph;
    this.job = job;
  }

  /** Prepares to count, to a dimension of at least 1, on a graph and the tree made from it. */
  public static Census of(Trie skeleton, RankedGraph graph, int maxDimension, Job job) {
    return new Census(skeleton, maxDimension, () -> graph, job);
  }

  /** Prepares to count, to a dimension of at least 1, on the vertices and edges of a tree. */
  public static Census of(Trie skeleton, int maxDimension, Job job) {
    // The graph may be asked for within a count, and jobs do not nest, so it has one of its own.
    Supplier<RankedGraph> graph =
        () -> Job.run(Execution.defaults().withThreads(1), own -> rankedGraph(skeleton, job, own));
    return new Census(skeleton, maxDimension, graph, job);
  }

  private static RankedGraph rankedGraph(Trie trie, Job job, Job own) {
    Edges edges = new Edges();
    Layer roots = trie.layer(0);
    for (long root = 0; root < roots.size(); root++) {
      job.checkpoint();
      for (long edge = roots.firstChild(root); edge < roots.endOfChildren(root); edge++) {
        edges.add(roots.vertex(root), trie.layer(1).vertex(edge), trie.value(1, edge));
      }
    }
    int size = roots.vertex(roots.size() - 1) + 1;
    return RankedGraph.of(edges.toGraph(size), Double.POSITIVE_INFINITY, own);
  }

  /** Returns the sampled growth. */
  public Growth growth() {
    if (growth == null) {
      RankedGraph ranked = graph.get();
      growth = Sampler.growth(ranked, ranked.vertexCount(), skeleton.size(0), maxDimension, job);
    }
    return growth;
  }

  /** Returns the exact counts, unless they are slow to find. */
  public Optional<double[]> quickCounts() {
    try {
      long[] sizes =
          new Expansion(skeleton, maxDimension, job)
              .count(
                  (soFar, steps) -> {
                    if (steps > PATIENCE) {
                      throw new Stop(Footprint.counts(soFar));
                    }
                  });
      return Optional.of(Footprint.counts(sizes));
    } catch (Stop e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the expansion, counted and ready to fill.
   *
   * @throws TooLargeException if the complex does not fit
   */
  public Expansion admit(Footprint footprint) {
    Expansion expansion = new Expansion(skeleton, maxDimension, job);
    double[] counts;
    try {
      counts = Footprint.counts(expansion.count(limit(footprint, true)));
    } catch (Stop stop) {
      double[] sampled = growth().counts();
      throw footprint.load(sampled) > Math.max(1, footprint.load(stop.countsSoFar))
          ? remedy(footprint).refusal(footprint, "about ", sampled)
          : remedy(footprint).refusal(footprint, "more than ", stop.countsSoFar);
    }
    if (footprint.load(counts) > 1) {
      throw remedy(footprint).refusal(footprint, "", counts);
    }
    return expansion;
  }

  private Expansion.Limit limit(Footprint footprint, boolean maySample) {
    return (sizes, steps) -> {
      double[] counts = Footprint.counts(sizes);
      if (footprint.load(counts) > 1
          || (maySample
              && steps > PATIENCE
              && footprint.load(growth().counts()) > Forecast.CLEARLY_TOO_LARGE)) {
        throw new Stop(counts);
      }
    };
  }

  /** Returns what would fit, for a complex that does not. */
  public Remedy remedy(Footprint footprint) {
    if (footprint.load(growth().counts()) > Growth.MARGIN) {
      return growth().remedy(footprint);
    }
    // The sample missed the bulk of the complex, so only counting can be trusted.
    for (int rank = skeleton.rankCount() / 2 - 1; rank >= 0; rank = (rank + 1) / 2 - 1) {
      if (fits(Subtrie.upTo(skeleton, rank, job), footprint)) {
        return new Remedy(Growth.roundedDown(skeleton.valueOfRank(rank)), OptionalInt.empty());
      }
    }
    return new Remedy(OptionalDouble.empty(), OptionalInt.empty());
  }

  private boolean fits(Trie part, Footprint footprint) {
    try {
      long[] sizes = new Expansion(part, maxDimension, job).count(limit(footprint, false));
      return footprint.load(Footprint.counts(sizes)) <= 1;
    } catch (Stop e) {
      return false;
    }
  }
}
