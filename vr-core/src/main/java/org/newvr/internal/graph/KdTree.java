package org.newvr.internal.graph;

import java.util.Arrays;
import org.newvr.internal.work.Job;
import org.newvr.space.Metric;
import org.newvr.space.PointCloud;

/**
 * Orders a cloud so that every aligned run of 2^k points is a box, and finds the boxes near a box.
 *
 * <p>The tree is implicit: node 1 is the root, node i has children 2i and 2i + 1, and leaf j holds
 * points [j * LEAF, (j + 1) * LEAF). Cosine distances are searched as chords of the unit sphere.
 */
final class KdTree {
  static final int LEAF = 32;

  /** Subtrees this deep are split in parallel. */
  private static final int SHARED_LEVELS = 3;

  private final Metric metric;
  private final int size;
  private final int firstLeaf;
  private final int[] labels;
  private final double[][] axes;
  private final double[][] lows;
  private final double[][] highs;

  KdTree(PointCloud cloud, Metric metric, Job job) {
    this.metric = metric;
    size = cloud.size();
    firstLeaf = Math.max(1, 2 * Integer.highestOneBit((size - 1) / LEAF));
    labels = new int[size];
    axes = new double[cloud.dimension()][size];
    for (int v = 0; v < size; v++) {
      copyPoint(cloud, v);
    }
    lows = new double[2 * firstLeaf][];
    highs = new double[2 * firstLeaf][];
    int top = Math.min(firstLeaf, size < 20_000 ? 1 : 1 << SHARED_LEVELS);
    for (int node = 1; node < top; node++) {
      split(node, job);
    }
    job.forEach(top, (worker, index) -> splitAll(top + index, job));
  }

  private void copyPoint(PointCloud cloud, int v) {
    labels[v] = v;
    double norm = metric == Metric.COSINE ? 0 : 1;
    double largest = norm;
    for (int k = 0; metric == Metric.COSINE && k < axes.length; k++) {
      largest = Math.max(largest, Math.abs(cloud.coordinate(v, k)));
    }
    for (int k = 0; metric == Metric.COSINE && k < axes.length; k++) {
      norm = Math.hypot(norm, cloud.coordinate(v, k) / largest);
    }
    for (int k = 0; k < axes.length; k++) {
      axes[k][v] = cloud.coordinate(v, k) / largest / norm;
    }
  }

  int[] labels() {
    return labels;
  }

  /** Returns the coordinates in the tree's order, one array for each axis. */
  double[][] axes() {
    return axes;
  }

  private int span(int node) {
    return firstLeaf / Integer.highestOneBit(node) * LEAF;
  }

  private int start(int node) {
    return (node - Integer.highestOneBit(node)) * span(node);
  }

  private void splitAll(int node, Job job) {
    if (start(node) < size) {
      split(node, job);
      if (node < firstLeaf) {
        splitAll(2 * node, job);
        splitAll(2 * node + 1, job);
      }
    }
  }

  private void split(int node, Job job) {
    job.checkpoint();
    int from = start(node);
    int to = Math.min(size, from + span(node));
    lows[node] = new double[axes.length];
    highs[node] = new double[axes.length];
    int widest = 0;
    for (int k = 0; k < axes.length && from < to; k++) {
      measure(node, k, from, to);
      if (highs[node][k] - lows[node][k] > highs[node][widest] - lows[node][widest]) {
        widest = k;
      }
    }
    if (node < firstLeaf && start(2 * node + 1) < to) {
      select(axes[widest], from, to - 1, start(2 * node + 1));
    }
  }

  private void measure(int node, int k, int from, int to) {
    double[] axis = axes[k];
    double low = axis[from];
    double high = low;
    for (int v = from; v < to; v++) {
      low = axis[v] < low ? axis[v] : low;
      high = axis[v] > high ? axis[v] : high;
    }
    lows[node][k] = low;
    highs[node][k] = high;
  }

  /**
   * Hoare's selection: moves the points so that none before the place is greater than any after.
   */
  private void select(double[] key, int first, int last, int place) {
    int low = first;
    int high = last;
    long scramble = place;
    while (low < high) {
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      double pivot = key[low + (int) ((scramble >>> 33) % (high - low + 1))];
      int i = low;
      int j = high;
      while (i <= j) {
        while (key[i] < pivot) {
          i++;
        }
        while (key[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < place ? i : low;
      high = place < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int label = labels[i];
    labels[i] = labels[j];
    labels[j] = label;
    for (double[] axis : axes) {
      double x = axis[i];
      axis[i] = axis[j];
      axis[j] = x;
    }
  }

  /** One thread's search for the leaves within a distance of a leaf. */
  final class Search {
    private final Metric boxMetric = metric == Metric.COSINE ? Metric.EUCLIDEAN : metric;
    private final double reach;
    private final double[] gap = new double[axes.length];
    private final double[] origin = new double[axes.length];
    private int[] runs = new int[16];
    private int count;

    Search(double distance) {
      // The slack covers rounding. It can add candidates, and never an edge.
      reach = (metric == Metric.COSINE ? Math.sqrt(2 * distance + 1e-10) : distance) * (1 + 1e-9);
    }

    /** Returns pairs (from, to) of runs that hold every point near the leaf and not after it. */
    int[] runsNear(int leaf) {
      count = 0;
      collect(1, firstLeaf + leaf);
      return Arrays.copyOf(runs, count);
    }

    private void collect(int node, int target) {
      int from = start(node);
      if (from > start(target) || !isNear(node, target)) {
        return;
      }
      if (node < firstLeaf) {
        collect(2 * node, target);
        collect(2 * node + 1, target);
      } else if (count > 0 && runs[count - 1] == from) {
        runs[count - 1] += LEAF;
      } else {
        runs = count < runs.length ? runs : Arrays.copyOf(runs, 2 * count);
        runs[count++] = from;
        runs[count++] = from + LEAF;
      }
    }

    private boolean isNear(int a, int b) {
      for (int k = 0; k < gap.length; k++) {
        gap[k] = Math.max(0, Math.max(lows[a][k] - highs[b][k], lows[b][k] - highs[a][k]));
      }
      return boxMetric.between(gap, origin) <= reach;
    }
  }
}
