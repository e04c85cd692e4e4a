package org.newvr.robust;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.newvr.internal.work.Job;
import org.newvr.internal.work.Memory;
import org.newvr.run.TooLargeException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;
import org.newvr.space.SparseGraph;

/** Builds the space on some points of another, of the same kind. A point may be chosen twice. */
final class Subspace {
  private Subspace() {}

  interface Lengths {
    double between(int a, int b);
  }

  static MetricSpace of(MetricSpace space, int[] chosen, Job job) {
    if (space instanceof PointCloud cloud) {
      return cloud.subset(chosen);
    }
    MetricSpace part =
        space instanceof SparseGraph graph
            ? subgraph(graph, chosen, job)
            : matrix(chosen.length, (a, b) -> space.distance(chosen[a], chosen[b]), job);
    return space.hasBirths()
        ? part.withBirths(Arrays.stream(chosen).mapToDouble(space::birth).toArray())
        : part;
  }

  static DistanceMatrix matrix(int size, Lengths lengths, Job job) {
    double bytes = (double) size * size * Double.BYTES; // Half the square, and its copy.
    if (bytes > (double) Memory.budget()) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "The distances between all %,d points need %s of memory, and there is %s. Give a"
                  + " threshold, take a subsample, or give Java more memory with -Xmx.",
              size,
              Memory.describe(bytes),
              Memory.describe((double) Memory.budget())));
    }
    double[][] rows = new double[size][];
    job.forEach(
        size,
        (worker, a) -> {
          rows[a] = new double[a];
          Arrays.setAll(rows[a], b -> lengths.between(a, b));
        });
    return DistanceMatrix.ofLowerTriangle(rows);
  }

  private static SparseGraph subgraph(SparseGraph graph, int[] chosen, Job job) {
    int[] lastCopy = new int[graph.size()]; // The copies of each point form a linked list.
    int[] earlierCopy = new int[chosen.length];
    Arrays.fill(lastCopy, -1);
    Edges edges = new Edges();
    for (int a = 0; a < chosen.length; a++) {
      earlierCopy[a] = lastCopy[chosen[a]];
      lastCopy[chosen[a]] = a;
      edges.join(a, earlierCopy[a], earlierCopy, 0);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      job.checkpoint();
      for (int a = lastCopy[graph.lowerEnd(edge)]; a >= 0; a = earlierCopy[a]) {
        edges.join(a, lastCopy[graph.higherEnd(edge)], earlierCopy, graph.length(edge));
      }
    }
    return edges.build(chosen.length);
  }

  private static final class Edges {
    private final IntStream.Builder from = IntStream.builder();
    private final IntStream.Builder to = IntStream.builder();
    private final DoubleStream.Builder lengths = DoubleStream.builder();

    /** Joins a point to each of a linked list. */
    void join(int point, int first, int[] next, double length) {
      for (int other = first; other >= 0; other = next[other]) {
        from.add(point);
        to.add(other);
        lengths.add(length);
      }
    }

    SparseGraph build(int size) {
      return SparseGraph.of(
          size, from.build().toArray(), to.build().toArray(), lengths.build().toArray());
    }
  }
}
