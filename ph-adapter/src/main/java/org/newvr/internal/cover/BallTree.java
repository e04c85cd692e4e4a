package org.newvr.internal.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.newvr.internal.work.Job;
import org.newvr.space.Metric;
import org.newvr.space.PointCloud;

/**
 * Nested balls over a cloud, searched by the triangle inequality. Its cost follows the dimension of
 * the shape, not the number of coordinates. Cosine distances are compared as chords.
 */
final class BallTree implements Neighborhoods {
  private static final int LEAF = 24;

  /** Covers rounding in the triangle inequality. It can add candidates, and never hide one. */
  private static final double SLACK = 1e-9;

  private static final double SLACK_OF_COSINE = 1e-12;

  private final Metric metric;
  private final Job job;
  private final double[][] points;
  private final int[] order; // Node i halves its run of this between nodes 2i and 2i + 1.
  private final double[][] inOrder;
  private final double[][] centers;
  private final double[] radii;

  BallTree(PointCloud cloud, Job job) {
    this.job = job;
    metric = cloud.metric().orElseThrow();
    points = cloud.toArray();
    order = IntStream.range(0, points.length).toArray();
    int nodes = 4 * Integer.highestOneBit(points.length / LEAF + 1);
    centers = new double[nodes][];
    radii = new double[nodes];
    build(1, 0, points.length, new long[points.length]);
    // Fresh copies lie side by side in memory, in the order of the search.
    inOrder = Arrays.stream(order).mapToObj(i -> points[i].clone()).toArray(double[][]::new);
  }

  private double metricDistance(double[] a, double[] b) {
    return asMetric(metric.between(a, b));
  }

  private double asMetric(double distance) {
    return metric == Metric.COSINE ? Math.sqrt(2 * distance) : distance;
  }

  private void build(int node, int from, int to, long[] keys) {
    job.checkpoint();
    double[] pole = farthest(points[order[from]], from, to);
    sortBetween(pole, farthest(pole, from, to), from, to, keys);
    centers[node] = center(from, to);
    radii[node] = metricDistance(centers[node], farthest(centers[node], from, to));
    if (to - from > LEAF) {
      build(2 * node, from, (from + to) >>> 1, keys);
      build(2 * node + 1, (from + to) >>> 1, to, keys);
    }
  }

  private double[] farthest(double[] origin, int from, int to) {
    double[] farthest = points[order[from]];
    double largest = 0;
    for (int k = from; k < to; k++) {
      double distance = metric.between(origin, points[order[k]]);
      if (distance > largest) {
        largest = distance;
        farthest = points[order[k]];
      }
    }
    return farthest;
  }

  /** Sorts a run from one pole to the other. Any order is correct, so a rough key will do. */
  private void sortBetween(double[] north, double[] south, int from, int to, long[] keys) {
    double width = metricDistance(north, south);
    for (int k = from; k < to; k++) {
      double[] point = points[order[k]];
      double side = (metricDistance(north, point) - metricDistance(south, point)) / width;
      keys[k] = (long) (int) (side * 0x1p30) << 32 | order[k];
    }
    Arrays.sort(keys, from, to);
    for (int k = from; k < to; k++) {
      order[k] = (int) keys[k];
    }
  }

  private double[] center(int from, int to) {
    if (metric == Metric.COSINE) {
      return points[order[(from + to) >>> 1]]; // A mean could be the origin, which has no angle.
    }
    double[] mean = new double[points[0].length];
    for (int k = from; k < to; k++) {
      for (int axis = 0; axis < mean.length; axis++) {
        mean[axis] += points[order[k]][axis] / (to - from);
      }
    }
    return mean;
  }

  @Override
  public void search(int center, Visitor visitor) {
    job.checkpoint();
    search(1, 0, points.length, points[center], visitor);
  }

  private void search(int node, int from, int to, double[] query, Visitor visitor) {
    if (to - from <= LEAF) {
      for (int k = from; k < to; k++) {
        visitor.accept(order[k], metric.between(query, inOrder[k]));
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double toLeft = metricDistance(query, centers[2 * node]);
    double toRight = metricDistance(query, centers[2 * node + 1]);
    for (int turn = 0; turn < 2; turn++) {
      boolean left = (toLeft <= toRight) == (turn == 0);
      int child = left ? 2 * node : 2 * node + 1;
      if (mayReach(child, left ? toLeft : toRight, visitor.reach())) {
        search(child, left ? from : middle, left ? middle : to, query, visitor);
      }
    }
  }

  private boolean mayReach(int node, double toCenter, double reach) {
    double slack = metric == Metric.COSINE ? asMetric(SLACK_OF_COSINE) : Double.MIN_NORMAL;
    return reach >= 0
        && (toCenter <= (asMetric(reach) + radii[node]) * (1 + SLACK) + slack
            || Double.isInfinite(toCenter));
  }
}
