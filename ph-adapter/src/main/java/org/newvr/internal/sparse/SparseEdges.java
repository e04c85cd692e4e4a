package org.newvr.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.newvr.internal.graph.EdgeBudget;
import org.newvr.run.TooLargeException;
import org.newvr.space.SparseGraph;

/** Gathers the edges that threads find, and refuses more than fit. */
final class SparseEdges {
  private final List<Run> runs = new ArrayList<>();
  private long count;

  /** The edges from a run of points to earlier ones. */
  static final class Run {
    private final int firstPoint;
    private int[] ends = new int[128];
    private double[] lengths = new double[64];
    private int size;

    Run(int firstPoint) {
      this.firstPoint = firstPoint;
    }

    void add(int a, int b, double length) {
      if (size == lengths.length) {
        resize(2 * size);
      }
      ends[2 * size] = a;
      ends[2 * size + 1] = b;
      lengths[size++] = length;
    }

    private void resize(int capacity) {
      ends = Arrays.copyOf(ends, 2 * capacity);
      lengths = Arrays.copyOf(lengths, capacity);
    }
  }

  synchronized void add(Run run) {
    run.resize(run.size);
    runs.add(run);
    count += run.size;
    if (count > EdgeBudget.capacity()) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "Even the approximation has more than %,d edges, and there is no room for more. Their"
                  + " number grows steeply with the dimension of the shape. Allow a larger error,"
                  + " set a threshold, take a subsample, or give Java more memory with -Xmx.",
              EdgeBudget.capacity()));
    }
  }

  /** Moves the edges into a graph. */
  SparseGraph toGraph(int points) {
    int[] from = new int[(int) count];
    int[] to = new int[from.length];
    double[] lengths = new double[from.length];
    runs.sort(Comparator.comparingInt(run -> run.firstPoint));
    int at = 0;
    for (Run run : runs) {
      for (int i = 0; i < run.size; i++, at++) {
        from[at] = run.ends[2 * i];
        to[at] = run.ends[2 * i + 1];
        lengths[at] = run.lengths[i];
      }
    }
    runs.clear();
    return SparseGraph.of(points, from, to, lengths);
  }
}
