package org.newvr.internal.graph;

import org.newvr.internal.work.Job;

/** The rank of the edge between two vertices. */
public sealed interface RankTable permits RankTriangle, Adjacency {
  /** The rank of a pair with no edge: younger than any edge. */
  int NO_EDGE = Integer.MAX_VALUE;

  /** Returns the table that takes the least memory for a graph, or the quicker if it is close. */
  static RankTable of(RankedGraph graph, Job job) {
    long n = graph.vertexCount();
    boolean triangle =
        n <= RankTriangle.MOST_VERTICES && n * n <= 16L * graph.edgeCount() + (1 << 21);
    return triangle ? new RankTriangle(graph, job) : new Adjacency(graph, job);
  }

  /** Returns the rank of the edge between two distinct vertices, or {@link #NO_EDGE}. */
  int rank(int u, int v);
}
