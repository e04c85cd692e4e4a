package org.newvr.space;

/** The built-in distances between points. For any other, see {@link PointCloud#withMetric}. */
public enum Metric {
  /** The straight-line distance, free of overflow and underflow in its squares. */
  EUCLIDEAN,
  /** The sum of the differences of the coordinates. */
  MANHATTAN,
  /** The largest difference of a coordinate. */
  CHEBYSHEV,
  /** One minus the cosine of the angle at the origin, from 0 to 2. */
  COSINE;

  /** Below this, a sum of squares may have lost digits to underflow. */
  private static final double SMALLEST_SAFE_SUM = 0x1p-900;

  /** Returns the distance between two points with equally many coordinates. */
  public double between(double[] a, double[] b) {
    if (this == EUCLIDEAN) {
      return euclidean(a, b);
    }
    if (this == MANHATTAN) {
      return manhattan(a, b);
    }
    return this == CHEBYSHEV ? chebyshev(a, b) : cosine(a, b);
  }

  private static double euclidean(double[] a, double[] b) {
    double sum = sumOfSquares(a, b, 1);
    if (sum >= SMALLEST_SAFE_SUM && sum < Double.POSITIVE_INFINITY) {
      return Math.sqrt(sum);
    }
    double scale = sum < 1 ? 0x1p600 : 0x1p-600; // Powers of two change no digit.
    return Math.sqrt(sumOfSquares(a, b, scale)) / scale;
  }

  private static double sumOfSquares(double[] a, double[] b, double scale) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      double difference = (a[k] - b[k]) * scale;
      sum += difference * difference;
    }
    return sum;
  }

  private static double manhattan(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += Math.abs(a[k] - b[k]);
    }
    return sum;
  }

  private static double chebyshev(double[] a, double[] b) {
    double largest = 0;
    for (int k = 0; k < a.length; k++) {
      largest = Math.max(largest, Math.abs(a[k] - b[k]));
    }
    return largest;
  }

  private static double cosine(double[] a, double[] b) {
    double scaleA = scaleNearOne(a);
    double scaleB = scaleNearOne(b);
    double ab = 0;
    double aa = 0;
    double bb = 0;
    for (int k = 0; k < a.length; k++) {
      double x = a[k] * scaleA;
      double y = b[k] * scaleB;
      ab += x * y;
      aa += x * x;
      bb += y * y;
    }
    return Math.max(0, Math.min(2, 1 - ab / Math.sqrt(aa * bb)));
  }

  private static double scaleNearOne(double[] point) {
    double largest = 0;
    for (double x : point) {
      largest = Math.max(largest, Math.abs(x));
    }
    return Math.scalb(1.0, -Math.getExponent(largest));
  }
}
