package org.newvr.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.spatial.KdTree;
import org.newvr.internal.work.Job;
import org.newvr.space.Metric;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

/** Edge lengths a row at a time, with the points of a cloud renumbered in k-d order. */
public final class Distances {
  /** The number of points in a leaf of the tree. */
  static final int LEAF = 32;

  /** Between these sizes of coordinate, no square of a difference overflows or loses digits. */
  private static final double SMALLEST_PLAIN = 1e-100;

  private static final double LARGEST_PLAIN = 1e100;

  private final MetricSpace space;
  private final int[] labels;
  private final @Nullable KdTree tree;
  private final double @Nullable [][] euclideanAxes;

  private Distances(MetricSpace space, int[] labels, @Nullable KdTree tree, boolean euclidean) {
    this.space = space;
    this.labels = labels;
    this.tree = tree;
    this.euclideanAxes = euclidean && tree != null ? tree.axes() : null;
  }

  static Distances of(MetricSpace space, Job job) {
    if (space instanceof PointCloud cloud && cloud.metric().isPresent()) {
      Metric metric = cloud.metric().get();
      KdTree tree = KdTree.aligned(cloud, LEAF, job);
      return new Distances(
          space, tree.labels(), tree, metric == Metric.EUCLIDEAN && arePlain(tree.axes()));
    }
    int[] labels = new int[space.size()];
    for (int v = 0; v < labels.length; v++) {
      labels[v] = v;
    }
    return new Distances(space, labels, null, false);
  }

  /** Returns whether Euclidean distances between such coordinates need no rescaling. */
  public static boolean arePlain(double[]... axes) {
    for (double[] axis : axes) {
      for (double x : axis) {
        if (x != 0 && (Math.abs(x) < SMALLEST_PLAIN || Math.abs(x) > LARGEST_PLAIN)) {
          return false;
        }
      }
    }
    return true;
  }

  int[] labels() {
    return labels;
  }

  boolean hasCoordinates() {
    return tree != null;
  }

  /** Returns a search for near points, if they have coordinates and a built-in metric. */
  @Nullable NearLeaves search(double distance) {
    return tree != null && space instanceof PointCloud cloud
        ? new NearLeaves(tree, cloud.metric().orElseThrow(), distance)
        : null;
  }

  /**
   * Sets lengths[other] to the length of the edge from vertex to other, for other in [from, to).
   */
  void fill(int vertex, int from, int to, double[] lengths) {
    if (euclideanAxes != null) {
      // Axis by axis, the JIT vectorises across points, and each sum keeps its order.
      Arrays.fill(lengths, from, to, 0);
      for (double[] axis : euclideanAxes) {
        addSquares(axis, axis[vertex], from, to, lengths);
      }
      takeRoots(from, to, lengths);
    } else {
      for (int other = from; other < to; other++) {
        lengths[other] = distance(vertex, other);
      }
    }
    if (space.hasBirths()) {
      double birth = space.birth(labels[vertex]);
      for (int other = from; other < to; other++) {
        lengths[other] = Math.max(lengths[other], Math.max(birth, space.birth(labels[other])));
      }
    }
  }

  private static void addSquares(double[] axis, double x, int from, int to, double[] sums) {
    for (int other = from; other < to; other++) {
      double difference = axis[other] - x;
      sums[other] += difference * difference;
    }
  }

  private static void takeRoots(int from, int to, double[] sums) {
    for (int other = from; other < to; other++) {
      sums[other] = Math.sqrt(sums[other]);
    }
  }

  /** Returns the length of one edge. */
  double length(int a, int b) {
    return EdgeBudget.length(space, labels[a], labels[b]);
  }

  private double distance(int a, int b) {
    return space.distance(labels[a], labels[b]);
  }
}
