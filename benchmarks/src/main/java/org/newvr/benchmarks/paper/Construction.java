package org.newvr.benchmarks.paper;

/** One construction of a clique complex, and the comparisons it made for each layer's nodes. */
final class Construction {
  private final Graph graph;
  private final int maxDimension;
  private final ChildSearch search;
  private final CliqueTree tree;
  private final long[] comparisons;
  private final int[][] children;

  Construction(Graph graph, int maxDimension, ChildSearch search) {
    this.graph = graph;
    this.maxDimension = maxDimension;
    this.search = search;
    tree = new CliqueTree(maxDimension);
    comparisons = new long[maxDimension + 1];
    children = new int[maxDimension + 1][graph.size()];
  }

  /** Runs New-VR or Incremental-VR: they differ only in the search. */
  Construction depthFirst() {
    for (int u = 0; u < graph.size(); u++) {
      int[] neighbors = graph.upperNeighbors(u);
      addCofaces(0, CliqueTree.ROOT, u, neighbors, neighbors.length);
    }
    return this;
  }

  /** As in the paper, a node of the last layer is searched too, though it gets no children. */
  private void addCofaces(int layer, int parent, int vertex, int[] neighbors, int count) {
    int node = tree.add(layer, parent, vertex);
    if (layer >= maxDimension) {
      return;
    }
    int[] found = children[layer + 1];
    for (int i = 0; i < count; i++) {
      long before = search.comparisons;
      int foundCount = search.find(graph, neighbors[i], neighbors, i + 1, count, found);
      comparisons[layer + 1] += search.comparisons - before;
      addCofaces(layer + 1, node, neighbors[i], found, foundCount);
    }
  }

  /** Runs Inductive-VR: layer by layer, intersecting the lists of all a simplex's vertices anew. */
  Construction layerByLayer() {
    for (int u = 0; u < graph.size(); u++) {
      tree.add(0, CliqueTree.ROOT, u);
    }
    int[] simplex = new int[maxDimension + 1];
    for (int layer = 0; layer < maxDimension; layer++) {
      long before = search.comparisons;
      for (int node = 0; node < tree.size(layer); node++) {
        tree.simplex(layer, node, simplex);
        // Starting from the last vertex, whose list is usually shortest, is the cheapest order.
        int[] common = graph.upperNeighbors(simplex[layer]);
        int count = common.length;
        for (int k = layer - 1; k >= 0; k--) {
          count = search.find(graph, simplex[k], common, 0, count, children[layer]);
          common = children[layer];
        }
        for (int i = 0; i < count; i++) {
          tree.add(layer + 1, node, common[i]);
        }
      }
      comparisons[layer] = search.comparisons - before;
    }
    return this;
  }

  CliqueTree tree() {
    return tree;
  }

  long comparisons(int layer) {
    return comparisons[layer];
  }
}
