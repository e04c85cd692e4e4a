package org.newvr.internal.link;

import java.util.List;
import org.newvr.internal.graph.RankTable;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.work.Job;

/** Shows the link of each edge to a visitor, on all threads and in no set order. */
public sealed interface LinkScan permits DenseScan, TiledScan {
  /** Looks at links on one thread. */
  @FunctionalInterface
  interface Visitor {
    /** Looks at the link of the edge with this rank. */
    void visit(int rank, Link link);
  }

  /** Returns the scan that suits a graph. */
  static LinkScan of(RankedGraph graph, Job job) {
    return graph.isDense() ? new DenseScan(graph, job) : new TiledScan(graph, job);
  }

  /**
   * Visits the edges with ranks in [from, to). For a graph that is not dense, a short range costs
   * as much as all of them.
   *
   * @param stage the name under which progress is reported
   * @param visitors one for each of the job's threads
   */
  default void visit(String stage, int from, int to, List<? extends Visitor> visitors) {
    visit(stage, from, to, visitors, () -> {});
  }

  /** Visits the edges likewise, while one of the threads first does some other work. */
  void visit(String stage, int from, int to, List<? extends Visitor> visitors, Runnable meanwhile);

  /** Returns a rank table of the graph, sharing memory with the scan where it can. */
  RankTable rankTable();
}
