package org.newvr.internal.lune;

import org.newvr.internal.graph.Distances;
import org.newvr.space.Metric;
import org.newvr.space.PointCloud;

/**
 * The points of a cloud side by side in one array, in the order of a tree. Its distances are those
 * of {@link Metric#between} to the last bit.
 */
final class Coordinates {
  /** Below this, a sum of squares may have lost digits to underflow. */
  static final double SMALLEST_SAFE_SUM = 0x1p-900;

  final Metric metric;
  final int dimension;
  final double[] values;

  /** Under the cosine distance, the sum of the squares of each point. */
  final double[] squares;

  /** Whether distances are Euclidean, and no square of a difference overflows or loses digits. */
  final boolean isPlain;

  private final PointCloud cloud;
  private final int[] labels;

  Coordinates(PointCloud cloud, int[] labels) {
    this.cloud = cloud;
    this.labels = labels;
    metric = cloud.metric().orElseThrow();
    dimension = cloud.dimension();
    values = new double[Math.multiplyExact(labels.length, dimension)];
    for (int v = 0; v < labels.length; v++) {
      for (int k = 0; k < dimension; k++) {
        values[v * dimension + k] = cloud.coordinate(labels[v], k);
      }
    }
    isPlain = metric == Metric.EUCLIDEAN && Distances.arePlain(values);
    squares = new double[metric == Metric.COSINE ? labels.length : 0];
    for (int v = 0; v < squares.length; v++) {
      scaleNearOne(v * dimension);
      squares[v] = product(v * dimension, v * dimension);
    }
  }

  private void scaleNearOne(int start) {
    double largest = 0;
    for (int k = start; k < start + dimension; k++) {
      largest = Math.max(largest, Math.abs(values[k]));
    }
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    for (int k = start; k < start + dimension; k++) {
      values[k] *= scale;
    }
  }

  int size() {
    return labels.length;
  }

  double distance(int a, int b) {
    if (metric != Metric.EUCLIDEAN) {
      return otherDistance(a, b);
    }
    double sum = sumOfSquares(a * dimension, b * dimension);
    return isPlain || isSafe(sum) ? Math.sqrt(sum) : cloud.distance(labels[a], labels[b]);
  }

  static boolean isSafe(double sumOfSquares) {
    return sumOfSquares >= SMALLEST_SAFE_SUM && sumOfSquares < Double.POSITIVE_INFINITY;
  }

  /** The plane and space are written out, as a loop of two or three turns is mostly overhead. */
  private double sumOfSquares(int i, int j) {
    double[] x = values;
    if (dimension == 2 || dimension == 3) {
      double first = x[i] - x[j];
      double second = x[i + 1] - x[j + 1];
      double third = dimension == 3 ? x[i + 2] - x[j + 2] : 0;
      return first * first + second * second + third * third;
    }
    return longSumOfSquares(i, j);
  }

  /** Writes the distances from a point to the four from the first on, with their sums abreast. */
  void fourDistances(int a, int first, double[] out, int at) {
    double[] x = values;
    int length = dimension;
    int i = a * length;
    int j = first * length;
    double p = 0;
    double q = 0;
    double r = 0;
    double s = 0;
    for (int k = 0; k < length; k++) {
      double origin = x[i + k];
      double dp = origin - x[j + k];
      double dq = origin - x[j + length + k];
      double dr = origin - x[j + 2 * length + k];
      double ds = origin - x[j + 3 * length + k];
      p += dp * dp;
      q += dq * dq;
      r += dr * dr;
      s += ds * ds;
    }
    out[at] = Math.sqrt(p);
    out[at + 1] = Math.sqrt(q);
    out[at + 2] = Math.sqrt(r);
    out[at + 3] = Math.sqrt(s);
  }

  private double longSumOfSquares(int i, int j) {
    double sum = 0;
    for (int k = 0; k < dimension; k++) {
      double difference = values[i + k] - values[j + k];
      sum += difference * difference;
    }
    return sum;
  }

  private double otherDistance(int a, int b) {
    int i = a * dimension;
    int j = b * dimension;
    if (metric == Metric.COSINE) {
      return cosineDistance(product(i, j), a, b);
    }
    double sum = 0;
    double largest = 0;
    for (int k = 0; k < dimension; k++) {
      double difference = Math.abs(values[i + k] - values[j + k]);
      sum += difference;
      largest = Math.max(largest, difference);
    }
    return metric == Metric.MANHATTAN ? sum : largest;
  }

  private double product(int i, int j) {
    double sum = 0;
    for (int k = 0; k < dimension; k++) {
      sum += values[i + k] * values[j + k];
    }
    return sum;
  }

  double cosineDistance(double product, int a, int b) {
    return Math.max(0, Math.min(2, 1 - product / Math.sqrt(squares[a] * squares[b])));
  }
}
