package org.newvr.io;

import org.newvr.internal.work.Memory;
import org.newvr.run.TooLargeException;

/** The sizes past which a file is refused. They are listed in docs/formats.md. */
final class Limits {
  static final int MOST_POINTS = 100_000_000;
  static final int LONGEST_LINE = 256 << 20;
  static final int LONGEST_HEADER = 1 << 20;
  static final int MOST_EXPANSION = 200;

  /** A gzip file may grow to this size whatever its ratio: tables with many ties pack very well. */
  static final long FREE_EXPANSION = 256L << 20;

  /** What a row costs beside its values: its array's header and its entries in lists. */
  static final int BYTES_A_ROW = 56;

  private Limits() {}

  /** Returns the bytes that a reader may hold. The space made from them needs the rest. */
  static long memory() {
    return Memory.budget() / 3 * 2;
  }

  /** Refuses, before anything is allocated, a table that a header announces. */
  static void requireTable(Source source, long rows, long columns) {
    requirePoints(source, rows);
    if (columns > Memory.LONGEST_ARRAY) {
      throw new TooLargeException(
          source.name() + " has rows of " + columns + " values, more than an array can hold.");
    }
    requireMemory(source, (double) rows * (8.0 * (double) columns + BYTES_A_ROW));
  }

  static void requirePoints(Source source, long count) {
    if (count > MOST_POINTS) {
      throw new TooLargeException(
          source.name()
              + " asks for "
              + count
              + " points, and the limit is "
              + MOST_POINTS
              + ". Take a subsample, and number the points from 0 without gaps.");
    }
  }

  static void requireMemory(Source source, double bytes) {
    if (bytes > (double) memory()) {
      double heap = bytes / (double) memory() * (double) Runtime.getRuntime().maxMemory();
      boolean isKnown =
          bytes > 1.1 * (double) memory(); // Or else the data has only now outgrown it.
      throw new TooLargeException(shortage(source, isKnown ? Memory.describe(heap) + ", " : ""));
    }
  }

  static TooLargeException outOfMemory(Source source, OutOfMemoryError cause) {
    return new TooLargeException(shortage(source, ""), cause);
  }

  private static String shortage(Source source, String need) {
    return "Reading "
        + source.name()
        + " needs "
        + need
        + "more than the "
        + Memory.describe((double) Runtime.getRuntime().maxMemory())
        + " of memory that Java may use. Take a subsample, list only the short edges (--format"
        + " sparse), or give Java more with -Xmx.";
  }
}
