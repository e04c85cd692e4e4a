package org.newvr.internal.tree;

/**
 * New-VR for a graph too large and sparse for one lookup table. The upper neighbours of each root
 * get a small table of their own, so memory follows the edges and the bits are densely used. A hub,
 * with too many for that, is expanded on lists until its descendants have few enough siblings.
 */
final class SparseExpansion {
  static final int MOST_SIBLINGS_IN_TABLE = 2048;

  private final Graph graph;
  private final Cursor cursor;
  private final LookupTable table = new LookupTable();
  private final TableExpansion expansion;
  private final Siblings[] families;

  SparseExpansion(Graph graph, Cursor cursor) {
    this.graph = graph;
    this.cursor = cursor;
    expansion = new TableExpansion(table, cursor);
    families = new Siblings[cursor.maxDimension() + 1];
    for (int depth = 0; depth < families.length; depth++) {
      families[depth] = new Siblings();
    }
  }

  /** Adds all that lies below the edges of some roots. */
  void expandRoots(int from, int to) {
    for (int root = from; root < to; root++) {
      families[1].upperNeighbors(graph, root);
      addCofaces(1, graph.firstEdge(root));
    }
  }

  /** Adds all that lies below the family at a depth, which is stored already and not the last. */
  private void addCofaces(int depth, long firstNode) {
    Siblings family = families[depth];
    Siblings children = families[depth + 1];
    if (family.size() <= MOST_SIBLINGS_IN_TABLE) {
      cursor.worked(1 + (long) family.size() * family.size());
      table.load(graph, family, children);
      expansion.expandSiblings(depth, firstNode, family.size());
      return;
    }
    for (int i = 0; i < family.size(); i++) {
      children.childrenOf(graph, family, i);
      cursor.worked(16L + children.size());
      long firstChild = cursor.next(depth + 1);
      cursor.moveTo(depth + 1, firstChild + children.size());
      if (cursor.isFilling()) {
        store(depth, firstNode + i, firstChild);
      }
      if (depth + 1 < cursor.maxDimension()) {
        addCofaces(depth + 1, firstChild);
      }
    }
  }

  private void store(int depth, long parent, long firstChild) {
    Siblings children = families[depth + 1];
    for (int k = 0; k < children.size(); k++) {
      cursor.layer(depth + 1).set(firstChild + k, children.vertex(k), children.rank(k));
    }
    cursor.layer(depth).setEndOfChildren(parent, firstChild + children.size());
  }
}
