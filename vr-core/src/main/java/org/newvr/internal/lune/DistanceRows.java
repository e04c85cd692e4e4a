package org.newvr.internal.lune;

import java.util.Arrays;
import org.newvr.space.Metric;

/**
 * Works out the distances from a few points to many, a stretch at a time so that it stays in the
 * cache. The loops run across points and not across axes: the JIT can then vectorise them, and each
 * sum still keeps its order, and so its last bit.
 */
final class DistanceRows {
  private static final int STRETCH = 2048;
  private static final int AXES_AT_ONCE = 4;

  private final Coordinates coordinates;
  private final double[][] axes; // Padded with axes of zeros, which change no distance.

  DistanceRows(Coordinates coordinates) {
    this.coordinates = coordinates;
    int dimension = coordinates.dimension;
    int padded = (dimension + AXES_AT_ONCE - 1) / AXES_AT_ONCE * AXES_AT_ONCE;
    axes = new double[padded][coordinates.size()];
    for (int v = 0; v < coordinates.size(); v++) {
      for (int k = 0; k < dimension; k++) {
        axes[k][v] = coordinates.values[v * dimension + k];
      }
    }
  }

  /** Fills rows[r] with the distances from point first + r to the points below the end. */
  void fill(int first, double[][] rows, int count, int end) {
    for (int from = 0; from < end; from += STRETCH) {
      int to = Math.min(end, from + STRETCH);
      for (int r = 0; r < count; r++) {
        Arrays.fill(rows[r], from, Math.min(to, rows[r].length), 0);
      }
      for (int k = 0; k < axes.length; k += AXES_AT_ONCE) {
        for (int r = 0; r < count; r++) {
          addAxes(first + r, k, rows[r], from, Math.min(to, rows[r].length));
        }
      }
      for (int r = 0; r < count; r++) {
        finish(first + r, rows[r], from, Math.min(to, rows[r].length));
      }
    }
  }

  private void addAxes(int point, int k, double[] sums, int from, int to) {
    Metric metric = coordinates.metric;
    if (metric == Metric.EUCLIDEAN) {
      addSquares(point, k, sums, from, to);
    } else if (metric == Metric.COSINE) {
      addProducts(point, k, sums, from, to);
    } else {
      for (int axis = k; axis < k + AXES_AT_ONCE; axis++) {
        if (metric == Metric.MANHATTAN) {
          addDifferences(axes[axis], axes[axis][point], sums, from, to);
        } else {
          keepLargest(axes[axis], axes[axis][point], sums, from, to);
        }
      }
    }
  }

  private void addSquares(int point, int k, double[] sums, int from, int to) {
    double[] p = axes[k];
    double[] q = axes[k + 1];
    double[] r = axes[k + 2];
    double[] s = axes[k + 3];
    double p0 = p[point];
    double q0 = q[point];
    double r0 = r[point];
    double s0 = s[point];
    for (int v = from; v < to; v++) {
      double dp = p[v] - p0;
      double dq = q[v] - q0;
      double dr = r[v] - r0;
      double ds = s[v] - s0;
      sums[v] = sums[v] + dp * dp + dq * dq + dr * dr + ds * ds;
    }
  }

  private void addProducts(int point, int k, double[] sums, int from, int to) {
    double[] p = axes[k];
    double[] q = axes[k + 1];
    double[] r = axes[k + 2];
    double[] s = axes[k + 3];
    double p0 = p[point];
    double q0 = q[point];
    double r0 = r[point];
    double s0 = s[point];
    for (int v = from; v < to; v++) {
      sums[v] = sums[v] + p[v] * p0 + q[v] * q0 + r[v] * r0 + s[v] * s0;
    }
  }

  private static void addDifferences(double[] axis, double x, double[] sums, int from, int to) {
    for (int v = from; v < to; v++) {
      sums[v] += Math.abs(axis[v] - x);
    }
  }

  private static void keepLargest(double[] axis, double x, double[] largest, int from, int to) {
    for (int v = from; v < to; v++) {
      largest[v] = Math.max(largest[v], Math.abs(axis[v] - x));
    }
  }

  private void finish(int point, double[] sums, int from, int to) {
    if (coordinates.isPlain) {
      for (int v = from; v < to; v++) {
        sums[v] = Math.sqrt(sums[v]);
      }
    } else if (coordinates.metric == Metric.EUCLIDEAN) {
      for (int v = from; v < to; v++) {
        sums[v] = Coordinates.isSafe(sums[v]) ? Math.sqrt(sums[v]) : coordinates.distance(point, v);
      }
    } else if (coordinates.metric == Metric.COSINE) {
      for (int v = from; v < to; v++) {
        sums[v] = coordinates.cosineDistance(sums[v], point, v);
      }
    }
  }
}
