package org.newvr.benchmarks.paper;

import java.util.Random;
import java.util.stream.IntStream;
import org.newvr.space.SparseGraph;

/** A graph in both forms that the paper uses: an adjacency table and sorted neighbour lists. */
final class Graph {
  private final boolean[][] table;
  private final int[][] upperNeighbors;
  private final int[] largestNeighbor;

  /** Takes a table whose entry [u][v], for u below v, says whether they are adjacent. */
  Graph(boolean[][] table) {
    this.table = table;
    upperNeighbors = new int[table.length][];
    largestNeighbor = new int[table.length];
    for (int u = 0; u < table.length; u++) {
      boolean[] row = table[u];
      int[] upper = IntStream.range(u + 1, table.length).filter(v -> row[v]).toArray();
      upperNeighbors[u] = upper;
      largestNeighbor[u] = upper.length == 0 ? u : upper[upper.length - 1];
    }
  }

  /** Draws from the Erdos-Renyi model G(n, p). */
  static Graph random(int n, double p, Random random) {
    boolean[][] table = new boolean[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        table[u][v] = random.nextDouble() < p;
      }
    }
    return new Graph(table);
  }

  int size() {
    return table.length;
  }

  boolean[] tableRow(int u) {
    return table[u];
  }

  int[] upperNeighbors(int u) {
    return upperNeighbors[u];
  }

  /** Returns the paper's L(u), or u itself if it has no upper neighbour. */
  int largestNeighbor(int u) {
    return largestNeighbor[u];
  }

  /** Returns the library's form of this graph, with random edge lengths. */
  SparseGraph weighted(Random random) {
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    for (int u = 0; u < size(); u++) {
      for (int v : upperNeighbors[u]) {
        from.add(u);
        to.add(v);
      }
    }
    int[] lower = from.build().toArray();
    return SparseGraph.of(
        size(), lower, to.build().toArray(), random.doubles(lower.length).toArray());
  }
}
