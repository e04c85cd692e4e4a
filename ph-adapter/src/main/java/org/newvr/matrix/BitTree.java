package org.newvr.matrix;

/**
 * A set of indices that finds its least member in a few steps. Each bit of a level says whether a
 * word of the level below is non-zero.
 */
final class BitTree {
  /** The least member of an empty set. */
  static final int NONE = -1;

  /** The members first, and a single word last. */
  private final long[][] levels;

  BitTree(int capacity) {
    int height = 1;
    while (capacity > 1L << (6 * height)) {
      height++;
    }
    levels = new long[height][];
    for (int level = 0; level < height; level++) {
      levels[level] = new long[(int) ((long) capacity >>> (6 * (level + 1))) + 1];
    }
  }

  /** Adds an index that is absent, or removes one that is present. */
  void flip(int index) {
    int bit = index;
    for (long[] level : levels) {
      long before = level[bit >>> 6];
      long after = before ^ (1L << bit);
      level[bit >>> 6] = after;
      if (before != 0 && after != 0) {
        return;
      }
      bit >>>= 6;
    }
  }

  int least() {
    if (levels[levels.length - 1][0] == 0) {
      return NONE;
    }
    int index = 0;
    for (int level = levels.length - 1; level >= 0; level--) {
      index = (index << 6) + Long.numberOfTrailingZeros(levels[level][index]);
    }
    return index;
  }

  /** Empties the set, in time that follows its size and not its capacity. */
  void clear() {
    clear(levels.length - 1, 0);
  }

  private void clear(int level, int word) {
    for (long bits = levels[level][word]; level > 0 && bits != 0; bits &= bits - 1) {
      clear(level - 1, (word << 6) + Long.numberOfTrailingZeros(bits));
    }
    levels[level][word] = 0;
  }
}
