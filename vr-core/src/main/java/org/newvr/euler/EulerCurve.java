package org.newvr.euler;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.newvr.run.InvalidInputException;

/**
 * The Euler characteristic of a filtration as a step function of the scale. Exact and immutable.
 *
 * <p>The curve is 0 before its first step. It has a step where the first simplex enters and one at
 * each scale where the value changes, and keeps its last value from then on.
 */
public final class EulerCurve {
  private static final int STEPS_SHOWN = 3;

  private final double[] scales;
  private final long[] values;
  // Null if every value fits a long. Otherwise it holds those that do not, and null for the rest.
  private final @Nullable BigInteger @Nullable [] wideValues;
  private final double threshold;

  private EulerCurve(
      double[] scales,
      long[] values,
      @Nullable BigInteger @Nullable [] wideValues,
      double threshold) {
    this.scales = scales;
    this.values = values;
    this.wideValues = wideValues;
    this.threshold = threshold;
  }

  /**
   * Returns the curve that has values[i] from scales[i] on, such as one read back from a file. A
   * step that repeats the value before it is dropped.
   *
   * @throws InvalidInputException if the arrays differ in length, or the scales are not finite and
   *     strictly increasing
   */
  public static EulerCurve of(double[] scales, BigInteger[] values) {
    if (scales.length != values.length) {
      throw new InvalidInputException(
          "There are "
              + scales.length
              + " scales and "
              + values.length
              + " values. Give equally many.");
    }
    Builder curve = new Builder();
    for (int i = 0; i < scales.length; i++) {
      if (!Double.isFinite(scales[i]) || (i > 0 && scales[i] <= scales[i - 1])) {
        throw new InvalidInputException(
            "Scale "
                + i
                + " (counted from 0) is "
                + scales[i]
                + ". Give finite scales in strictly increasing order.");
      }
      curve.add(scales[i], i == 0 ? values[i] : values[i].subtract(values[i - 1]));
    }
    return curve.build(Double.POSITIVE_INFINITY);
  }

  /** Returns the number of steps. It is 0 only if no simplex ever enters. */
  public int size() {
    return scales.length;
  }

  /** Returns the scale at which a step starts. */
  public double scale(int step) {
    return scales[step];
  }

  /** Returns the Euler characteristic from one step up to the next. */
  public BigInteger value(int step) {
    BigInteger wide = wideValue(step);
    return wide == null ? BigInteger.valueOf(values[step]) : wide;
  }

  private @Nullable BigInteger wideValue(int step) {
    return wideValues == null ? null : wideValues[step];
  }

  /** Returns the Euler characteristic at a scale, the simplices that enter there included. */
  public BigInteger valueAt(double scale) {
    if (Double.isNaN(scale)) {
      throw new InvalidInputException("The scale is NaN. Give a number.");
    }
    int step = stepAt(scale);
    return step < 0 ? BigInteger.ZERO : value(step);
  }

  /** Returns the last step that starts at or before the scale, or -1. */
  private int stepAt(double scale) {
    int found = Arrays.binarySearch(scales, scale + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the threshold that was asked for, or infinity. No simplex beyond it is counted. */
  public double threshold() {
    return threshold;
  }

  /** Returns the scales of all steps, increasing. */
  public double[] scales() {
    return scales.clone();
  }

  /**
   * Returns one row {scale, value} for each step. Values beyond 2^53 are rounded, and those beyond
   * the range of a double are infinite.
   */
  public double[][] toArray() {
    double[][] rows = new double[scales.length][];
    for (int step = 0; step < rows.length; step++) {
      rows[step] = new double[] {scales[step], value(step).doubleValue()};
    }
    return rows;
  }

  /**
   * Returns the area between two curves over the scales from one bound to the other. The bounds may
   * be infinite; so is the area if the curves then end on different values.
   *
   * @throws InvalidInputException if a bound is NaN or they are in the wrong order
   */
  public double l1Distance(EulerCurve other, double from, double to) {
    if (!(from <= to)) {
      throw new InvalidInputException(
          "The range of scales is from " + from + " to " + to + ". Give the lower number first.");
    }
    double area = 0;
    int mine = stepAt(from);
    int theirs = other.stepAt(from);
    for (double left = from; left < to; ) {
      double right = Math.min(to, Math.min(endOf(mine), other.endOf(theirs)));
      // Subtracting before rounding keeps a small gap between two huge values.
      BigInteger gap = valueOrZero(mine).subtract(other.valueOrZero(theirs));
      if (gap.signum() != 0) {
        area += Math.abs(gap.doubleValue()) * (right - left);
      }
      mine += endOf(mine) == right ? 1 : 0;
      theirs += other.endOf(theirs) == right ? 1 : 0;
      left = right;
    }
    return area;
  }

  private double endOf(int step) {
    return step + 1 < scales.length ? scales[step + 1] : Double.POSITIVE_INFINITY;
  }

  private BigInteger valueOrZero(int step) {
    return step < 0 ? BigInteger.ZERO : value(step);
  }

  /** Curves are equal when they have the same steps. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EulerCurve that
        && Arrays.equals(scales, that.scales)
        && Arrays.equals(values, that.values)
        && Arrays.equals(wideValues, that.wideValues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(scales), Arrays.hashCode(values));
  }

  /** Returns a summary: the number of steps, and the first and last few. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("EulerCurve of ");
    text.append(size()).append(size() == 1 ? " step" : " steps");
    if (Double.isFinite(threshold)) {
      text.append(" up to scale ").append(threshold);
    }
    for (int step = 0; step < size(); step++) {
      if (step == STEPS_SHOWN && size() > 2 * STEPS_SHOWN + 1) {
        text.append("\n  ...");
        step = size() - STEPS_SHOWN;
      }
      text.append("\n  ").append(value(step)).append(" from ").append(scales[step]);
    }
    return text.toString();
  }

  /** The running sum of changes that arrive in order of scale. */
  static final class Builder {
    private double[] scales = new double[16];
    private long[] values = new long[16];
    private @Nullable BigInteger @Nullable [] wideValues;
    private int size;

    private double scale = Double.NaN;
    private long sum;
    private BigInteger carried = BigInteger.ZERO; // The running value is sum + carried.

    void add(double at, long change) {
      moveTo(at);
      long result = sum + change;
      if (((sum ^ result) & (change ^ result)) < 0) {
        carried = carried.add(BigInteger.valueOf(sum));
        result = change;
      }
      sum = result;
    }

    void add(double at, BigInteger change) {
      moveTo(at);
      carried = carried.add(change);
    }

    EulerCurve build(double threshold) {
      closeStep();
      return new EulerCurve(
          Arrays.copyOf(scales, size),
          Arrays.copyOf(values, size),
          wideValues == null ? null : Arrays.copyOf(wideValues, size),
          threshold);
    }

    private void moveTo(double at) {
      if (at != scale) {
        closeStep();
        scale = at + 0.0;
      }
    }

    private void closeStep() {
      if (Double.isNaN(scale)) {
        return;
      }
      BigInteger wide = null;
      if (carried.signum() != 0) {
        BigInteger total = carried.add(BigInteger.valueOf(sum));
        wide = total.bitLength() < Long.SIZE ? null : total;
        sum = wide == null ? total.longValue() : 0;
        carried = wide == null ? BigInteger.ZERO : wide;
      }
      if (size > 0
          && values[size - 1] == sum
          && Objects.equals(wideValues == null ? null : wideValues[size - 1], wide)) {
        return;
      }
      if (size == scales.length) {
        scales = Arrays.copyOf(scales, size + size / 2);
        values = Arrays.copyOf(values, scales.length);
        wideValues = wideValues == null ? null : Arrays.copyOf(wideValues, scales.length);
      }
      if (wide != null) {
        wideValues = wideValues == null ? new BigInteger[scales.length] : wideValues;
        wideValues[size] = wide;
      }
      scales[size] = scale;
      values[size++] = sum;
    }
  }
}
