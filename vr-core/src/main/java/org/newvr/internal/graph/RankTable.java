package org.newvr.internal.graph;

import org.newvr.internal.work.Job;

/** The rank of the edge between two vertices. */
public sealed interface RankTable permits RankBits, Adjacency {
  /** The rank of a pair with no edge: younger than any edge. */
  int NO_EDGE = Integer.MAX_VALUE;

  /** Returns the table that suits a graph. */
  static RankTable of(RankedGraph graph, Job job) {
    return graph.isDense() ? new RankBits(graph, job) : new Adjacency(graph, job);
  }

  /** Returns the rank of the edge between two distinct vertices, or {@link #NO_EDGE}. */
  int rank(int u, int v);
}
