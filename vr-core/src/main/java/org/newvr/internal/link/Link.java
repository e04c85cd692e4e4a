package org.newvr.internal.link;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The link of an edge: the graph on the common neighbours of its ends, through older edges alone.
 *
 * <p>This class holds the bit tricks. A set of the link's vertices is a {@code long[]} over only
 * those words of the adjacency rows in which the link has a vertex, so a vertex here is a position
 * in such a set; {@link #name} turns it into a vertex of the ranked graph. Positions and sets hold
 * until the scan moves to the next edge. Call {@link #vertices} before any other method on sets.
 */
public final class Link {
  /** What searches return when there is no such vertex. */
  public static final int NONE = -1;

  private long[] rows = {};
  private long[] usedWords = {}; // A bit for each word of a row that was ever non-zero.
  private int[] names = {};
  private int vertexCount;
  private int stride;
  private int usedStride;
  private int endA;
  private int endB;

  private final DominatingPair dominatingPair = new DominatingPair();

  private int words;
  private int[] wordAt = {};
  private long[] members = {};
  private long[] candidates = {};
  private long[][] scratch = {};

  private @Nullable RowMaker rowMaker; // If there is one, the whole graph is the link.
  private final BitSet rowsMade = new BitSet();

  /** Works out a vertex's neighbours when they are first needed. */
  interface RowMaker {
    void fill(int vertex, long[] rows, int start);
  }

  Link() {}

  /** Starts on a graph with no edges, whose vertex i is the ranked graph's vertexNames[i]. */
  void reset(int[] vertexNames, int count) {
    Arrays.fill(rows, 0, (int) Math.min(rows.length, (long) count * ((count + 63) >>> 6)), 0);
    makeRoom(vertexNames, count);
    usedStride = (stride + 63) >>> 6;
    usedWords = new long[count * usedStride];
  }

  /** Becomes a link that is given outright. Only the methods on sets then work. */
  void resetToWhole(int[] vertexNames, int count, RowMaker maker) {
    makeRoom(vertexNames, count);
    rowMaker = maker;
    rowsMade.clear();
  }

  private void makeRoom(int[] vertexNames, int count) {
    names = vertexNames;
    vertexCount = count;
    stride = (count + 63) >>> 6;
    long size = (long) count * stride;
    if (size > rows.length) {
      rows = new long[(int) Math.min(size, Integer.MAX_VALUE)];
    }
    if (stride > wordAt.length) {
      wordAt = new int[stride];
      members = new long[stride];
      candidates = new long[stride];
      scratch = new long[0][];
    }
  }

  /** Adds an edge to the graph, or removes it if it is there. */
  void toggle(int a, int b) {
    rows[a * stride + (b >>> 6)] ^= 1L << b;
    rows[b * stride + (a >>> 6)] ^= 1L << a;
    usedWords[a * usedStride + (b >>> 12)] |= 1L << (b >>> 6);
    usedWords[b * usedStride + (a >>> 12)] |= 1L << (a >>> 6);
  }

  /** Becomes the link of an edge that is about to be added. */
  void moveTo(int a, int b) {
    endA = a;
    endB = b;
  }

  /** Returns the name of some vertex of the link, or NONE. Quicker than listing them all. */
  public int anyName() {
    int rowA = endA * stride;
    int rowB = endB * stride;
    // Hubs have the lowest numbers, and otherwise near numbers are near points.
    int word = (rows[rowA] & rows[rowB]) != 0 ? 0 : endA >>> 6;
    for (int left = stride; left > 0; left--) {
      long common = rows[rowA + word] & rows[rowB + word];
      if (common != 0) {
        return names[word << 6 | Long.numberOfTrailingZeros(common)];
      }
      word = word + 1 == stride ? 0 : word + 1;
    }
    return NONE;
  }

  /** Returns the name of the link's lowest vertex if a quick test shows it connected, or NONE. */
  public int lowestIfConnected() {
    int lowest = dominatingPair.lowestIfConnected(rows, stride, endA, endB);
    return lowest == NONE ? NONE : names[lowest];
  }

  /** Returns the set of all the link's vertices, which the caller may change. */
  public long[] vertices() {
    if (rowMaker != null) {
      for (words = 0; words < stride; words++) {
        wordAt[words] = words;
        members[words] = words < vertexCount >>> 6 ? -1L : ~(-1L << vertexCount);
      }
      return members;
    }
    int rowA = endA * stride;
    int rowB = endB * stride;
    int count = 0;
    for (int i = 0; i < usedStride; i++) {
      long shared = usedWords[endA * usedStride + i] & usedWords[endB * usedStride + i];
      for (; shared != 0; shared &= shared - 1) {
        int word = i << 6 | Long.numberOfTrailingZeros(shared);
        long common = rows[rowA + word] & rows[rowB + word];
        members[count] = common;
        wordAt[count] = word;
        count += (int) ((common | -common) >>> 63); // Keeps the word unless it is zero.
      }
    }
    words = count;
    return members;
  }

  /** Returns how many words of a set are in use. */
  public int words() {
    return words;
  }

  /** Returns a set to work in, with any content: the same one each time for the same slot. */
  public long[] scratch(int slot) {
    if (slot >= scratch.length) {
      int old = scratch.length;
      scratch = Arrays.copyOf(scratch, 2 * slot + 16);
      for (int i = old; i < scratch.length; i++) {
        scratch[i] = new long[wordAt.length];
      }
    }
    return scratch[slot];
  }

  /** Returns the ranked graph's number for a vertex. */
  public int name(int vertex) {
    return names[local(vertex)];
  }

  private int local(int vertex) {
    return wordAt[vertex >>> 6] << 6 | (vertex & 63);
  }

  private int row(int vertex) {
    if (rowMaker != null && !rowsMade.get(vertex)) {
      rowsMade.set(vertex);
      rowMaker.fill(vertex, rows, vertex * stride);
    }
    return local(vertex) * stride;
  }

  /** Returns one word of a vertex's neighbours. It may have bits outside the link. */
  public long neighborWord(int vertex, int word) {
    return rows[row(vertex) + wordAt[word]];
  }

  /** Returns the lowest vertex of a set, or NONE. */
  public int first(long[] set) {
    for (int w = 0; w < words; w++) {
      if (set[w] != 0) {
        return w << 6 | Long.numberOfTrailingZeros(set[w]);
      }
    }
    return NONE;
  }

  /** Returns the lowest vertex of a set above the given one, or NONE. */
  public int next(long[] set, int vertex) {
    int w = vertex >>> 6;
    long bits = set[w] & (-2L << vertex);
    while (bits == 0) {
      if (++w == words) {
        return NONE;
      }
      bits = set[w];
    }
    return w << 6 | Long.numberOfTrailingZeros(bits);
  }

  /** Returns the number of vertices in a set. */
  public int size(long[] set) {
    int size = 0;
    for (int w = 0; w < words; w++) {
      size += Long.bitCount(set[w]);
    }
    return size;
  }

  /** Returns whether a set holds a vertex. */
  public boolean contains(long[] set, int vertex) {
    return (set[vertex >>> 6] & 1L << vertex) != 0;
  }

  /** Puts a vertex in a set. */
  public void add(long[] set, int vertex) {
    set[vertex >>> 6] |= 1L << vertex;
  }

  /** Takes a vertex out of a set. */
  public void remove(long[] set, int vertex) {
    set[vertex >>> 6] &= ~(1L << vertex);
  }

  /** Makes one set equal to another. */
  public void copy(long[] set, long[] into) {
    System.arraycopy(set, 0, into, 0, words);
  }

  /** Returns how many neighbours a vertex has in a set. */
  public int degree(long[] set, int vertex) {
    int row = row(vertex);
    int degree = 0;
    for (int w = 0; w < words; w++) {
      degree += Long.bitCount(set[w] & rows[row + wordAt[w]]);
    }
    return degree;
  }

  /** Finds a vertex's neighbours in a set, and returns whether it has any. The sets may be one. */
  public boolean neighbors(long[] set, int vertex, long[] into) {
    int row = row(vertex);
    long any = 0;
    for (int w = 0; w < words; w++) {
      into[w] = set[w] & rows[row + wordAt[w]];
      any |= into[w];
    }
    return any != 0;
  }

  /** Finds the others in a set that a vertex misses, and returns whether there are any. */
  public boolean nonNeighbors(long[] set, int vertex, long[] into) {
    int row = row(vertex);
    int own = vertex >>> 6;
    long kept = set[own];
    set[own] &= ~(1L << vertex);
    long any = 0;
    for (int w = 0; w < words; w++) {
      into[w] = set[w] & ~rows[row + wordAt[w]];
      any |= into[w];
    }
    if (set != into) {
      set[own] = kept;
    }
    return any != 0;
  }

  /** Puts in one set the neighbours that a vertex has in another. */
  public void addNeighbors(long[] set, int vertex, long[] into) {
    int row = row(vertex);
    for (int w = 0; w < words; w++) {
      into[w] |= set[w] & rows[row + wordAt[w]];
    }
  }

  /**
   * Takes the connected component of a vertex out of a set, and returns whether anything is left.
   *
   * <p>While many vertices are left, the search jumps to the highest when it can: that one tends to
   * be far away, so that a few rows cover a dense link. Once few are left, each looks for the
   * frontier itself, which seldom takes more than a word or two.
   */
  public boolean removeComponent(long[] set, int seed) {
    long[] frontier = candidates;
    remove(set, seed);
    for (int left = split(set, seed, frontier); left > 0; ) {
      if (left <= 2 * words) {
        return moveAllTouching(set, frontier);
      }
      int far = last(set);
      int vertex = touches(frontier, far) ? far : first(frontier);
      if (vertex == NONE) {
        return true;
      }
      remove(set, vertex);
      remove(frontier, vertex);
      left = moveNeighbors(set, vertex, frontier);
    }
    return false;
  }

  /** Moves to the frontier all of a set that has a way to it, and returns whether any stay. */
  private boolean moveAllTouching(long[] set, long[] frontier) {
    long stay;
    long moved;
    do {
      stay = moved = 0;
      for (int w = 0; w < words; w++) {
        for (long bits = set[w]; bits != 0; bits &= bits - 1) {
          if (touches(frontier, w << 6 | Long.numberOfTrailingZeros(bits))) {
            frontier[w] |= bits & -bits;
            set[w] ^= bits & -bits;
            moved |= bits;
          }
        }
        stay |= set[w];
      }
    } while (stay != 0 && moved != 0);
    return stay != 0;
  }

  private int last(long[] set) {
    int w = words - 1;
    while (set[w] == 0) {
      w--;
    }
    return w << 6 | (63 - Long.numberOfLeadingZeros(set[w]));
  }

  private boolean touches(long[] set, int vertex) {
    int row = row(vertex);
    for (int w = 0; w < words; w++) {
      if ((set[w] & rows[row + wordAt[w]]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Is {@link #moveNeighbors} into a set that is emptied first. */
  private int split(long[] set, int vertex, long[] into) {
    int row = row(vertex);
    int left = 0;
    for (int w = 0; w < words; w++) {
      into[w] = set[w] & rows[row + wordAt[w]];
      set[w] ^= into[w];
      left += Long.bitCount(set[w]);
    }
    return left;
  }

  /**
   * Moves a vertex's neighbours from one set to another, and returns how many vertices are left.
   */
  private int moveNeighbors(long[] set, int vertex, long[] into) {
    int row = row(vertex);
    int left = 0;
    for (int w = 0; w < words; w++) {
      long moved = set[w] & rows[row + wordAt[w]];
      into[w] |= moved;
      set[w] ^= moved;
      left += Long.bitCount(set[w]);
    }
    return left;
  }

  /**
   * Looks in a non-empty set for an apex: a vertex adjacent to all the others. If a candidate
   * misses some vertex, only common neighbours of the two stay candidates, so a few rounds settle
   * it.
   *
   * @return an apex, or else the complement (~) of the last candidate, which tends to be central
   */
  public int apexOrPivot(long[] set) {
    long[] pool = set;
    int candidate = first(set);
    while (true) {
      int missed = lastMissed(set, candidate);
      if (missed == NONE) {
        return candidate;
      }
      if (!keepCommonNeighbors(pool, candidate, missed)) {
        return ~candidate;
      }
      pool = candidates;
      candidate = first(pool);
    }
  }

  private int lastMissed(long[] set, int vertex) {
    int row = row(vertex);
    for (int w = words - 1; w >= 0; w--) {
      long missed = set[w] & ~rows[row + wordAt[w]] & ~(w == vertex >>> 6 ? 1L << vertex : 0);
      if (missed != 0) {
        return w << 6 | (63 - Long.numberOfLeadingZeros(missed));
      }
    }
    return NONE;
  }

  private boolean keepCommonNeighbors(long[] pool, int u, int v) {
    int rowU = row(u);
    int rowV = row(v);
    long any = 0;
    for (int w = 0; w < words; w++) {
      candidates[w] = pool[w] & rows[rowU + wordAt[w]] & rows[rowV + wordAt[w]];
      any |= candidates[w];
    }
    return any != 0;
  }
}
