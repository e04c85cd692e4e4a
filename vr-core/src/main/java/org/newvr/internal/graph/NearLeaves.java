package org.newvr.internal.graph;

import java.util.Arrays;
import org.newvr.internal.spatial.Cell;
import org.newvr.internal.spatial.KdTree;
import org.newvr.space.Metric;

/** One thread's search for the leaves of a k-d tree that are within a distance of a leaf. */
final class NearLeaves {
  private final Cell root;
  private final Metric boxMetric;
  private final double reach;
  private final double[] gap;
  private final double[] origin;
  private int[] runs = new int[16];
  private int count;

  NearLeaves(KdTree tree, Metric metric, double distance) {
    root = tree.root();
    boxMetric = metric == Metric.COSINE ? Metric.EUCLIDEAN : metric;
    // The slack covers rounding. It can add candidates, and never an edge.
    reach = (metric == Metric.COSINE ? Math.sqrt(2 * distance + 1e-10) : distance) * (1 + 1e-9);
    gap = new double[tree.axes().length];
    origin = new double[gap.length];
  }

  /**
   * Returns pairs (from, to) of runs that hold every point near a point's leaf and not after it.
   */
  int[] runsNear(int point) {
    Cell leaf = root;
    while (!leaf.isLeaf()) {
      leaf = leaf.left().contains(point) ? leaf.left() : leaf.right();
    }
    count = 0;
    collect(root, leaf);
    return Arrays.copyOf(runs, count);
  }

  private void collect(Cell cell, Cell target) {
    if (cell.from > target.from || !isNear(cell.box, target.box)) {
      return;
    }
    if (!cell.isLeaf()) {
      collect(cell.left(), target);
      collect(cell.right(), target);
    } else if (count > 0 && runs[count - 1] == cell.from) {
      runs[count - 1] = cell.to;
    } else {
      runs = count < runs.length ? runs : Arrays.copyOf(runs, 2 * count);
      runs[count++] = cell.from;
      runs[count++] = cell.to;
    }
  }

  private boolean isNear(double[] a, double[] b) {
    for (int k = 0; k < gap.length; k++) {
      gap[k] = Math.max(0, Math.max(a[2 * k] - b[2 * k + 1], b[2 * k] - a[2 * k + 1]));
    }
    return boxMetric.between(gap, origin) <= reach;
  }
}
