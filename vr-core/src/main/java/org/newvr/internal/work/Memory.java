package org.newvr.internal.work;

import java.util.Locale;

/** What the heap can hold, and sizes in words. */
public final class Memory {
  /** The longest array that every JVM can allocate. */
  public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private static final String[] UNITS = {"bytes", "kB", "MB", "GB", "TB", "PB", "EB"};

  private Memory() {}

  /** Returns the bytes that a computation may plan on: the heap, less room for the collector. */
  public static long budget() {
    return Runtime.getRuntime().maxMemory() / 10 * 8;
  }

  /** Returns a size such as "1.5 GB". */
  public static String describe(double bytes) {
    int unit = 0;
    double size = bytes;
    while (size >= 1000 && unit < UNITS.length - 1) {
      size /= 1000;
      unit++;
    }
    if (size >= 1000) {
      return String.format(Locale.ROOT, "%.1e bytes", bytes);
    }
    return String.format(
        Locale.ROOT, unit == 0 || size >= 100 ? "%.0f %s" : "%.1f %s", size, UNITS[unit]);
  }
}
