package org.newvr.plot;

/** The numbers from low to high. No method overflows, whatever the finite ends. */
record Range(double low, double high) {
  static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Ticks cannot be told apart in a range that is a smaller share of its ends. */
  private static final double LEAST_SHARE = 1e-12;

  private static final double LEAST_RADIUS = 1e-305;

  /** Returns the least range that holds the finite values. */
  static Range of(double... values) {
    Range range = EMPTY;
    for (double value : values) {
      range = range.with(value);
    }
    return range;
  }

  static Range around(double middle, double radius) {
    return new Range(
        Math.max(middle - radius, -Double.MAX_VALUE), Math.min(middle + radius, Double.MAX_VALUE));
  }

  /** Returns the range grown to hold a value, if that is finite. */
  Range with(double value) {
    return !Double.isFinite(value) || contains(value)
        ? this
        : new Range(Math.min(low, value), Math.max(high, value));
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  double middle() {
    return low / 2 + high / 2;
  }

  double radius() {
    return high / 2 - low / 2;
  }

  /** Returns how far along a value lies: 0 at the low end, 1 at the high end. */
  double shareOf(double value) {
    return (value / 2 - low / 2) / radius();
  }

  /** Returns this range, or a wider one if it is empty or too narrow for an axis. */
  Range drawable() {
    if (low > high) {
      return new Range(0, 1);
    }
    if (radius() > Math.max(LEAST_SHARE * Math.abs(middle()), LEAST_RADIUS)) {
      return this;
    }
    double tenth = Math.abs(middle()) / 10;
    return tenth > LEAST_RADIUS ? around(middle(), tenth) : new Range(0, 1);
  }

  /** Returns a drawable range with a share of its length added at each end. */
  Range padded(double below, double above) {
    Range range = drawable();
    return new Range(
        Math.max(range.low - 2 * below * range.radius(), -Double.MAX_VALUE),
        Math.min(range.high + 2 * above * range.radius(), Double.MAX_VALUE));
  }
}
