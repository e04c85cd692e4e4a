package org.newvr.internal.tree;

/**
 * New-VR (Rieser, "A New Construction of the Vietoris-Rips Complex") on the vertices of a lookup
 * table: the children of a node are those of its later siblings that are adjacent to it.
 *
 * <p>Siblings are bits, so one AND looks up 64 of them. The recursion takes a batch of nodes at a
 * time, not one, so that the many nodes with no children cost neither a call nor a branch. Batches
 * go depth first, which fills each layer in lexicographic order and keeps them in the cache.
 */
final class TableExpansion {
  private final LookupTable table;
  private final Cursor cursor;
  private final Blocks[] batches;

  TableExpansion(LookupTable table, Cursor cursor) {
    this.table = table;
    this.cursor = cursor;
    batches = new Blocks[cursor.maxDimension() + 1];
    for (int depth = 0; depth < batches.length; depth++) {
      batches[depth] = new Blocks();
    }
  }

  /** Adds all that lies below the edges of some roots. The table is that of the whole graph. */
  void expandRoots(int from, int to) {
    Blocks edges = batches[1];
    for (int root = from; root < to; root++) {
      if (!edges.hasRoomFor(table.words())) {
        addCofaces(1);
        edges.clear(table.words());
      }
      upperNeighbors(root, edges);
    }
    addCofaces(1);
    edges.clear(0);
  }

  /** Adds all that lies below some siblings, which are stored already and make up the table. */
  void expandSiblings(int depth, long firstNode, int count) {
    Blocks siblings = batches[depth];
    siblings.clear(table.words());
    for (int word = 0; word < table.words(); word++) {
      long bits = -1L >>> Math.max(0, 64 * (word + 1) - count);
      siblings.add(bits, word, firstNode + 64L * word, 0, 0, 0);
    }
    addCofaces(depth);
    siblings.clear(0);
  }

  /** The paper's Upper-Neighbors: adds the children of a root to the batch. */
  private void upperNeighbors(int u, Blocks edges) {
    for (int word = u >>> 6; word <= table.lastWord(u); word++) {
      edges.add(table.neighbors(u, word), word, table.firstEdge(u, word), u, u, 0);
    }
  }

  /** The paper's New-Add-Cofaces, for each node of the batch at a depth below the last. */
  private void addCofaces(int depth) {
    Blocks batch = batches[depth];
    if (batch.size() == 0) {
      return;
    }
    batch.seal();
    Blocks children = batches[depth + 1];
    for (int block = 0; block < batch.size(); block++) {
      int room = Long.bitCount(batch.bits(block)) * (table.words() - batch.word(block));
      if (!children.hasRoomFor(room)) {
        finish(depth + 1, room);
      }
      findChildren(depth, block);
    }
    finish(depth + 1, 0);
  }

  private void findChildren(int depth, int block) {
    Blocks batch = batches[depth];
    Blocks children = batches[depth + 1];
    int base = 64 * batch.word(block);
    long node = batch.firstNode(block);
    long next = cursor.next(depth + 1);
    for (long bits = batch.bits(block); bits != 0; bits &= bits - 1, node++) {
      next =
          tableLookup(base + Long.numberOfTrailingZeros(bits), node, batch, block, children, next);
      if (cursor.isFilling()) {
        cursor.layer(depth).setEndOfChildren(node, next);
      }
    }
    cursor.moveTo(depth + 1, next);
  }

  /**
   * The paper's Table-Lookup: the siblings of v that are its upper neighbours, from its own block
   * to the word of L(v), become its children. Numbers them from firstChild, and returns their end.
   */
  private long tableLookup(
      int v, long node, Blocks siblings, int block, Blocks children, long firstChild) {
    long next = firstChild;
    int source = block;
    do {
      int word = siblings.word(source);
      long bits = siblings.bits(source) & table.neighbors(v, word);
      children.add(bits, word, next, node, v, source++);
      next += Long.bitCount(bits);
    } while (siblings.parent(source) == siblings.parent(block)
        && siblings.word(source) <= table.lastWord(v));
    return next;
  }

  /** Stores the batch at a depth and all below it, and leaves room there for so many blocks. */
  private void finish(int depth, int room) {
    Blocks batch = batches[depth];
    cursor.worked(4L * batch.size() + 16);
    for (int block = 0; cursor.isFilling() && block < batch.size(); block++) {
      store(depth, block);
    }
    if (depth < cursor.maxDimension()) {
      addCofaces(depth);
    }
    batch.clear(room);
  }

  /**
   * A child's rank is the largest of three: its parent's, that of the parent's sibling it came
   * from, and that of the one edge that neither of them has.
   */
  private void store(int depth, int block) {
    Blocks batch = batches[depth];
    Layer layer = cursor.layer(depth);
    Layer above = cursor.layer(depth - 1);
    int word = batch.word(block);
    int parentRank = above.rank(batch.parent(block));
    long siblings = batches[depth - 1].bits(batch.source(block));
    long firstSibling = batches[depth - 1].firstNode(batch.source(block));
    long neighbors = table.neighbors(batch.parentVertex(block), word);
    int firstEdge = table.firstEdge(batch.parentVertex(block), word);
    long node = batch.firstNode(block);
    for (long bits = batch.bits(block); bits != 0; bits &= bits - 1) {
      long before = ~bits & (bits - 1);
      int siblingRank = above.rank(firstSibling + Long.bitCount(siblings & before));
      int edgeRank = table.rank(firstEdge + Long.bitCount(neighbors & before));
      int vertex = table.label(64 * word + Long.bitCount(before));
      layer.set(node++, vertex, Math.max(parentRank, Math.max(siblingRank, edgeRank)));
    }
  }
}
