package org.newvr.internal.tree;

/**
 * A batch of consecutive nodes of one layer, as bits. A block is one word of a set of siblings: up
 * to 64 children of one parent. Empty blocks are not kept.
 */
final class Blocks {
  private static final int FIRST_CAPACITY = 64;

  // A block is four longs. The last packs its parent's vertex, its word and its source.
  private static final int FIRST_NODE = 1;
  private static final int PARENT = 2;
  private static final int PLACE = 3;
  private static final int STRIDE = 4;
  private static final int WORD_SHIFT = 20;
  private static final int SOURCE_SHIFT = 36;

  private long[] data = {};
  private int size;

  int size() {
    return size;
  }

  boolean hasRoomFor(int blocks) {
    return (size + blocks) * STRIDE < data.length;
  }

  /** Empties the batch, and makes room for at least so many blocks. */
  void clear(int blocks) {
    size = 0;
    if (!hasRoomFor(blocks)) {
      data = new long[(Math.max(FIRST_CAPACITY, 2 * blocks) + 1) * STRIDE];
    }
  }

  /** Adds a block unless it is empty, with no branch to mispredict. */
  void add(long bits, int word, long firstNode, long parent, int parentVertex, int source) {
    int at = size * STRIDE;
    data[at + PLACE] = (long) source << SOURCE_SHIFT | (long) word << WORD_SHIFT | parentVertex;
    data[at + PARENT] = parent;
    data[at + FIRST_NODE] = firstNode;
    data[at] = bits;
    size += (int) ((bits | -bits) >>> 63);
  }

  /** Ends the batch with a block that is no one's sibling, so that scans need no other bound. */
  void seal() {
    data[size * STRIDE + PARENT] = -1;
  }

  long bits(int block) {
    return data[block * STRIDE];
  }

  /** Returns the word: bit i of the block is vertex 64 * word + i of the table. */
  int word(int block) {
    return (char) (data[block * STRIDE + PLACE] >>> WORD_SHIFT);
  }

  /** Returns the node of the lowest bit. The nodes of the others follow it. */
  long firstNode(int block) {
    return data[block * STRIDE + FIRST_NODE];
  }

  /** Returns the parent's node, one layer up. */
  long parent(int block) {
    return data[block * STRIDE + PARENT];
  }

  int parentVertex(int block) {
    return (int) data[block * STRIDE + PLACE] & ((1 << WORD_SHIFT) - 1);
  }

  /** Returns the block of the parent's siblings from which this one's vertices were picked. */
  int source(int block) {
    return (int) (data[block * STRIDE + PLACE] >>> SOURCE_SHIFT);
  }
}
