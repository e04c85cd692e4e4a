package org.newvr.internal.tree;

import org.newvr.internal.work.Job;

/**
 * New-VR (Rieser, "A New Construction of the Vietoris-Rips Complex") on the vertices of a lookup
 * table: the children of a node are those of its later siblings that are adjacent to it. Siblings
 * are bits, so one AND looks up 64 of them. Going depth first fills each layer in order.
 *
 * <p>A child's rank is the largest of three: its parent's, that of the parent's sibling it came
 * from, and that of the one edge that neither of them has.
 */
final class Builder implements Subtrees {
  private static final int SPARE_BUFFER = 128;

  private final LookupTable table;
  private final Level[] levels;
  private final Job job;

  /** The siblings at work at one depth, in the table's numbering, and where their layer is at. */
  private static final class Level {
    final long[] set;
    final int[] vertices;
    final int[] rankOfVertex;
    final Appender nodes;
    final Appender childBounds;

    Level(Layer layer, int width, boolean last) {
      set = new long[LookupTable.wordsFor(width)];
      vertices = new int[last ? 0 : width];
      rankOfVertex = new int[last ? 0 : width];
      nodes = layer.nodeAppender(width + SPARE_BUFFER);
      childBounds = layer.boundAppender(last ? 0 : width + SPARE_BUFFER);
    }
  }

  /** Prepares to fill the layers from tables of at most so many vertices. */
  Builder(LookupTable table, int width, Layer[] layers, Job job) {
    this.table = table;
    this.job = job;
    levels = new Level[layers.length];
    for (int depth = 1; depth < layers.length; depth++) {
      levels[depth] = new Level(layers[depth], width, depth == layers.length - 1);
    }
  }

  /** Stores what is buffered, and goes on at these nodes of each layer. */
  void moveTo(long[] nodes) {
    for (int depth = 1; depth < levels.length; depth++) {
      levels[depth].nodes.moveTo(nodes[depth]);
      levels[depth].childBounds.moveTo(nodes[depth] + 1);
    }
  }

  @Override
  public void addBelowRoot(int root) {
    int count = upperNeighbors(root, levels[1]);
    if (count > 0) {
      addCofaces(1, count);
    }
  }

  @Override
  public void addBelow(int depth, Siblings family) {
    Level level = levels[depth];
    table.selectAll(level.set);
    for (int v = 0; v < family.size(); v++) {
      level.vertices[v] = v;
      level.rankOfVertex[v] = family.rank(v);
    }
    addCofaces(depth, family.size());
  }

  @Override
  public void addChildren(int depth, Siblings children) {
    Appender nodes = levels[depth + 1].nodes;
    for (int k = 0; k < children.size(); k++) {
      nodes.add(Layer.node(children.vertex(k), children.rank(k)));
    }
    levels[depth].childBounds.add(nodes.position());
    job.checkpoint();
  }

  /** The paper's Upper-Neighbors: makes those of u the siblings, and returns how many they are. */
  private int upperNeighbors(int u, Level siblings) {
    for (int word = u >>> 6; word <= table.lastWord(u); word++) {
      siblings.set[word] = table.neighbors(u, word);
    }
    int first = table.firstEdge(u, u >>> 6);
    int count = table.firstEdge(u + 1, (u + 1) >>> 6) - first;
    for (int k = 0; k < count; k++) {
      long edge = table.edge(first + k);
      siblings.vertices[k] = Layer.vertexOf(edge);
      siblings.rankOfVertex[Layer.vertexOf(edge)] = Layer.rankOf(edge);
    }
    return count;
  }

  /** The paper's New-Add-Cofaces: adds all below the siblings at a depth, one or more of them. */
  private void addCofaces(int depth, int count) {
    Level siblings = levels[depth];
    Level children = levels[depth + 1];
    boolean last = depth + 2 == levels.length;
    Appender bounds = siblings.childBounds;
    bounds.reserve(count);
    int endWord = siblings.vertices[count - 1] >>> 6;
    for (int i = 0; i < count - 1; i++) {
      if (children.nodes.reserve(count)) {
        job.checkpoint();
      }
      int found = tableLookup(siblings.vertices[i], siblings, endWord, children, last);
      bounds.buffer[bounds.size++] = children.nodes.position();
      if (!last && found > 0) {
        addCofaces(depth + 1, found);
      }
    }
    bounds.buffer[bounds.size++] = children.nodes.position(); // The last has no later sibling.
  }

  /**
   * The paper's Table-Lookup: the siblings that are upper neighbours of v, sought up to the last
   * sibling or L(v), become its children. Returns how many they are.
   */
  private int tableLookup(int v, Level siblings, int endWord, Level children, boolean last) {
    int found = 0;
    int word = v >>> 6;
    int lastWord = Math.min(endWord, table.lastWord(v));
    do {
      long bits = siblings.set[word] & table.neighbors(v, word);
      children.set[word] = bits;
      if (bits != 0) {
        if (last) {
          addLeaves(v, word, bits, siblings.rankOfVertex, children.nodes);
        } else {
          addNodes(v, word, bits, siblings.rankOfVertex, children, found);
        }
        found += Long.bitCount(bits);
      }
    } while (++word <= lastWord);
    return found;
  }

  private void addNodes(int v, int word, long set, int[] ranks, Level children, int found) {
    long neighbors = table.neighbors(v, word);
    int firstEdge = table.firstEdge(v, word);
    int parentRank = ranks[v];
    long[] buffer = children.nodes.buffer;
    int at = children.nodes.size;
    int k = found;
    for (long bits = set; bits != 0; bits &= bits - 1) {
      int w = 64 * word + Long.numberOfTrailingZeros(bits);
      long edge = table.edge(firstEdge + Long.bitCount(neighbors & ~(-1L << w)));
      int rank = Math.max(parentRank, Math.max(ranks[w], Layer.rankOf(edge)));
      buffer[at++] = Layer.node(Layer.vertexOf(edge), rank);
      children.vertices[k++] = w;
      children.rankOfVertex[w] = rank;
    }
    children.nodes.size = at;
  }

  private void addLeaves(int v, int word, long set, int[] ranks, Appender nodes) {
    long neighbors = table.neighbors(v, word);
    int firstEdge = table.firstEdge(v, word);
    int parentRank = ranks[v];
    long[] buffer = nodes.buffer;
    int at = nodes.size;
    for (long bits = set; bits != 0; bits &= bits - 1) {
      int w = 64 * word + Long.numberOfTrailingZeros(bits);
      long edge = table.edge(firstEdge + Long.bitCount(neighbors & ~(-1L << w)));
      int rank = Math.max(parentRank, Math.max(ranks[w], Layer.rankOf(edge)));
      buffer[at++] = Layer.node(Layer.vertexOf(edge), rank);
    }
    nodes.size = at;
  }
}
