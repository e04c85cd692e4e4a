package org.newvr.internal.cliques;

import java.util.Arrays;
import org.newvr.internal.link.Link;

/**
 * A small graph on vertices 0 to size - 1, stored as the edges it lacks: row v is the set of other
 * vertices that v misses. Sets are bit sets of {@link #words} words. One thread loads one graph
 * after another into the same memory.
 */
final class Subgraph {
  static final int NONE = -1;

  private final BitPacker packer = new BitPacker();
  private int size;
  private int words;
  private long[] missed = {};
  private long[][] slots = {};
  private int slotWords = 1;
  private long[] pool = new long[1];

  /** Becomes the graph that a set of a link's vertices spans. */
  void load(Link link, long[] set) {
    resize(link.size(set));
    for (int w = 0, offset = 0; w < link.words(); offset += Long.bitCount(set[w++])) {
      if (set[w] != 0) {
        packer.select(set[w]);
        int row = 0;
        for (int v = link.first(set); v != Link.NONE; v = link.next(set, v)) {
          append(row++, offset, packer.pack(~link.neighborWord(v, w)));
        }
      }
    }
    removeLoops();
  }

  private void append(int row, int offset, long bits) {
    int at = row * words + (offset >>> 6);
    missed[at] |= bits << offset;
    long overflow = bits >>> 1 >>> ~offset;
    if (overflow != 0) {
      missed[at + 1] |= overflow;
    }
  }

  /** Becomes a graph with no edges. */
  void clear(int vertices) {
    resize(vertices);
    Arrays.fill(missed, 0, size * words, -1L);
    removeLoops();
  }

  /** Adds an edge. */
  void join(int a, int b) {
    missed[a * words + (b >>> 6)] &= ~(1L << b);
    missed[b * words + (a >>> 6)] &= ~(1L << a);
  }

  private void removeLoops() {
    for (int v = 0; v < size; v++) {
      join(v, v);
    }
  }

  private void resize(int vertices) {
    size = vertices;
    words = (vertices + 63) >>> 6;
    long needed = (long) size * words;
    if (needed > missed.length) {
      missed = new long[(int) Math.min(needed + needed / 4, Integer.MAX_VALUE)];
    } else {
      Arrays.fill(missed, 0, (int) needed, 0);
    }
    if (words > slotWords) {
      slotWords = 2 * words;
      slots = new long[0][];
      pool = new long[slotWords];
    }
  }

  int words() {
    return words;
  }

  /** Returns a set to work in, with any content: the same one each time for the same slot. */
  long[] slot(int index) {
    if (index >= slots.length) {
      int old = slots.length;
      slots = Arrays.copyOf(slots, 2 * index + 8);
      for (int i = old; i < slots.length; i++) {
        slots[i] = new long[slotWords];
      }
    }
    return slots[index];
  }

  /** Makes a set hold every vertex, and returns it. */
  long[] all(long[] into) {
    for (int w = 0; w < words; w++) {
      into[w] = w == words - 1 ? -1L >>> -size : -1L;
    }
    return into;
  }

  static void remove(long[] set, int vertex) {
    set[vertex >>> 6] &= ~(1L << vertex);
  }

  int count(long[] set) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(set[w]);
    }
    return count;
  }

  /** Returns the lowest vertex of a set that is at least the given one, or NONE. */
  int next(long[] set, int from) {
    long mask = -1L << from;
    for (int w = from >>> 6; w < words; w++, mask = -1L) {
      if ((set[w] & mask) != 0) {
        return w << 6 | Long.numberOfTrailingZeros(set[w] & mask);
      }
    }
    return NONE;
  }

  /** Returns how many of a set's vertices a vertex misses. */
  int countMissed(long[] set, int vertex) {
    int count = 0;
    for (int w = 0, row = vertex * words; w < words; w++) {
      count += Long.bitCount(set[w] & missed[row + w]);
    }
    return count;
  }

  /**
   * Returns the number of pairs in a set that are not edges. Counting spends most of its time here.
   */
  long countMissingEdges(long[] set) {
    long count = 0;
    for (int w = 0; w < words; w++) {
      for (long above = set[w]; above != 0; above &= above - 1) {
        int row = (w << 6 | Long.numberOfTrailingZeros(above)) * words;
        count += Long.bitCount(above & missed[row + w]);
        for (int later = w + 1; later < words; later++) {
          count += Long.bitCount(set[later] & missed[row + later]);
        }
      }
    }
    return count;
  }

  /** Returns the lowest vertex of a set that a vertex misses, or NONE. */
  int firstMissed(long[] set, int vertex) {
    for (int w = 0, row = vertex * words; w < words; w++) {
      long bits = set[w] & missed[row + w];
      if (bits != 0) {
        return w << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return NONE;
  }

  /** Finds a vertex's neighbours in a set, and returns them. */
  long[] neighbors(long[] set, int vertex, long[] into) {
    for (int w = 0, row = vertex * words; w < words; w++) {
      into[w] = set[w] & ~missed[row + w];
    }
    remove(into, vertex);
    return into;
  }

  /**
   * Removes from a set each neighbour of a vertex that misses all that the vertex misses, and
   * returns whether there was any. The link of such a neighbour is a cone on the vertex.
   */
  boolean removeDominatedBy(long[] set, int vertex) {
    boolean removed = false;
    neighbors(set, vertex, pool);
    for (int v = next(pool, 0); v != NONE; v = next(pool, v + 1)) {
      int witness = missedOnlyBy(set, vertex, v);
      if (witness == NONE) {
        remove(set, v);
        removed = true;
      } else {
        for (int w = 0, row = witness * words; w < words; w++) {
          pool[w] &= missed[row + w];
        }
      }
    }
    return removed;
  }

  private int missedOnlyBy(long[] set, int vertex, int other) {
    for (int w = 0; w < words; w++) {
      long bits = set[w] & missed[vertex * words + w] & ~missed[other * words + w];
      if (bits != 0) {
        return w << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return NONE;
  }

  /**
   * Moves one component of the complement out of a non-empty set, and returns whether any vertex is
   * left. Every vertex of the factor is adjacent to every vertex that is left.
   */
  boolean splitFactor(long[] set, long[] factor) {
    System.arraycopy(set, 0, factor, 0, words);
    Arrays.fill(pool, 0, words, 0);
    int v = next(set, 0);
    remove(set, v);
    for (; v != NONE; v = next(pool, 0)) {
      remove(pool, v);
      long left = 0;
      for (int w = 0, row = v * words; w < words; w++) {
        pool[w] |= set[w] & missed[row + w];
        left |= set[w] &= ~missed[row + w];
      }
      if (left == 0) {
        return false;
      }
    }
    for (int w = 0; w < words; w++) {
      factor[w] &= ~set[w];
    }
    return true;
  }
}
