package org.newvr.internal.sweep;

import org.jspecify.annotations.Nullable;
import org.newvr.internal.work.Memory;

/**
 * A hash table from the simplices of one dimension to vectors. A key is a rank and the vertices
 * themselves, so no dimension or number of points can overflow it.
 */
final class Memo {
  private final int width;
  private int[] keys;
  private long[] @Nullable [] values = new long[256][];
  private int size;

  Memo(int dimension, boolean everyEdgeHasARank) {
    width = dimension == 1 && everyEdgeHasARank ? 1 : dimension + 2;
    keys = new int[values.length * width];
  }

  /** Returns the slot that holds a simplex, or the free slot where it would go. */
  int slot(int[] simplex, int rank) {
    return slot(rank, simplex, 0);
  }

  long @Nullable [] get(int slot) {
    return values[slot];
  }

  void replace(int slot, long[] value) {
    values[slot] = value;
  }

  /** Adds a simplex. If the table is full, it first forgets those below the oldest rank in use. */
  void add(int[] simplex, int rank, long[] value, int oldestInUse) {
    if (2 * size >= values.length) {
      rebuild(oldestInUse);
    }
    insert(rank, simplex, 0, value);
  }

  private void insert(int rank, int[] vertices, int from, long[] value) {
    int slot = slot(rank, vertices, from);
    keys[slot * width] = rank;
    for (int i = 1; i < width; i++) {
      keys[slot * width + i] = vertices[from + i - 1];
    }
    values[slot] = value;
    size++;
  }

  private int slot(int rank, int[] vertices, int from) {
    long hash = rank * 0x9E3779B97F4A7C15L;
    for (int i = 1; i < width; i++) {
      hash = (hash + vertices[from + i - 1]) * 0x9E3779B97F4A7C15L;
    }
    int mask = values.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (values[slot] != null && !holds(slot, rank, vertices, from)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int slot, int rank, int[] vertices, int from) {
    int difference = keys[slot * width] ^ rank;
    for (int i = 1; i < width; i++) {
      difference |= keys[slot * width + i] ^ vertices[from + i - 1];
    }
    return difference == 0;
  }

  private void rebuild(int oldestInUse) {
    int[] oldKeys = keys;
    long[] @Nullable [] oldValues = values;
    int kept = 0;
    for (int slot = 0; slot < oldValues.length; slot++) {
      kept += oldValues[slot] != null && oldKeys[slot * width] >= oldestInUse ? 1 : 0;
    }
    long capacity = 4L * kept > oldValues.length ? 2L * oldValues.length : oldValues.length;
    if (capacity * width > Memory.LONGEST_ARRAY) {
      throw new OutOfMemoryError("The table of simplices is longer than any array.");
    }
    keys = new int[(int) capacity * width];
    values = new long[(int) capacity][];
    size = 0;
    for (int slot = 0; slot < oldValues.length; slot++) {
      long[] value = oldValues[slot];
      if (value != null && oldKeys[slot * width] >= oldestInUse) {
        insert(oldKeys[slot * width], oldKeys, slot * width + 1, value);
      }
    }
  }
}
