package org.newvr.internal.graph;

import java.util.Arrays;
import org.newvr.internal.work.Job;

/** A rank for every pair of vertices, for graphs in which many pairs are edges. */
final class RankTriangle implements RankTable {
  static final int MOST_VERTICES = 65_535;

  private static final int EDGES_PER_TASK = 1 << 16;

  private final int[] ranks;

  RankTriangle(RankedGraph graph, Job job) {
    int[] table = new int[place(0, graph.vertexCount())];
    Arrays.fill(table, NO_EDGE);
    job.forEach(
        graph.edgeCount() / EDGES_PER_TASK + 1,
        (worker, task) -> fill(table, graph, task * EDGES_PER_TASK));
    ranks = table;
  }

  private static void fill(int[] table, RankedGraph graph, int from) {
    int to = Math.min(graph.edgeCount(), from + EDGES_PER_TASK);
    for (int rank = from; rank < to; rank++) {
      table[place(graph.lower(rank), graph.higher(rank))] = rank;
    }
  }

  private static int place(int lower, int higher) {
    return ((higher * (higher - 1)) >>> 1) + lower; // The product fits as an unsigned int.
  }

  @Override
  public int rank(int u, int v) {
    return ranks[place(Math.min(u, v), Math.max(u, v))];
  }
}
