package org.newvr.internal.tree;

/**
 * Sets of vertices as bits. A wide set is an array in which bit w stands for vertex w. A near set
 * is one long that follows some vertex v: its bit i stands for vertex v + 1 + i.
 */
final class VertexSets {
  private VertexSets() {}

  /** Returns the number of words that hold a bit for each of so many vertices. */
  static int wordsFor(int vertices) {
    return (vertices + 63) >>> 6;
  }

  /** Returns whether the vertices after v, up to the last, fit in a near set. */
  static boolean isNear(int v, int last) {
    return last - v <= 64;
  }

  /** Returns the members in (v, last] of a wide set that starts at an offset, as a near set. */
  static long near(long[] set, int offset, int v, int last) {
    if (last <= v) {
      return 0;
    }
    int shift = (v + 1) & 63;
    long low = set[offset + ((v + 1) >>> 6)] >>> shift;
    long high = set[offset + (last >>> 6)] << 1 << (63 - shift);
    return (low | high) & (-1L >>> (64 - (last - v)));
  }

  /** Returns the distance from v to the first member of a near set that is not empty. */
  static int step(long near) {
    return Long.numberOfTrailingZeros(near) + 1;
  }

  /** Returns the rest of a near set, as a near set that follows its first member. */
  static long rest(long near) {
    return near >>> Long.numberOfTrailingZeros(near) >>> 1;
  }

  /** Returns the number of members of a word up to and with the first member of another. */
  static int countUpToFirst(long bits, long other) {
    return Long.bitCount(bits & (other ^ (other - 1)));
  }

  /** Returns the first member of a wide set from a vertex on. There must be one. */
  static int next(long[] set, int from) {
    int word = from >>> 6;
    long bits = set[word] & (-1L << from);
    while (bits == 0) {
      bits = set[++word];
    }
    return 64 * word + Long.numberOfTrailingZeros(bits);
  }

  /** Returns the highest member of a word that is not empty. */
  static int highest(int word, long bits) {
    return 64 * word + 63 - Long.numberOfLeadingZeros(bits);
  }
}
