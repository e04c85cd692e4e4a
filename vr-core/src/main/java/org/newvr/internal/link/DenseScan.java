package org.newvr.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.RankTable;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.work.Job;

/** Each thread grows its own bit matrix of the whole graph, and takes runs of ranks in turn. */
final class DenseScan implements LinkScan {
  private static final int SHORTEST_RUN = 64;
  private static final int LONGEST_RUN = 4096;

  private final RankedGraph graph;
  private final Job job;
  private final int[] names;
  private final @Nullable Link[] links;
  private final int[] edgesAdded;

  DenseScan(RankedGraph graph, Job job) {
    this.graph = graph;
    this.job = job;
    names = new int[graph.vertexCount()];
    for (int v = 0; v < names.length; v++) {
      names[v] = v;
    }
    links = new Link[job.threads()];
    edgesAdded = new int[job.threads()];
  }

  @Override
  public void visit(
      String stage, int from, int to, List<? extends Visitor> visitors, Runnable meanwhile) {
    int run = Math.max(SHORTEST_RUN, Math.min(LONGEST_RUN, (to - from) / (16 * job.threads())));
    job.forEachBeside(
        meanwhile,
        (to - from + run - 1) / run,
        (worker, index) -> {
          int start = from + index * run;
          int end = Math.min(to, start + run);
          job.progress(stage, start, graph.edgeCount());
          visitRun(linkAt(worker, start), start, end, visitors.get(worker));
          edgesAdded[worker] = end;
        });
  }

  /** Returns a worker's link with exactly the edges below a rank, going forward or back. */
  private Link linkAt(int worker, int rank) {
    Link link = links[worker];
    if (link == null) {
      links[worker] = link = new Link();
      link.reset(names, names.length);
    }
    int end = Math.max(rank, edgesAdded[worker]);
    for (int edge = Math.min(rank, edgesAdded[worker]); edge < end; edge++) {
      link.toggle(graph.lower(edge), graph.higher(edge));
    }
    return link;
  }

  private void visitRun(Link link, int from, int to, Visitor visitor) {
    for (int rank = from; rank < to; rank++) {
      int a = graph.lower(rank);
      int b = graph.higher(rank);
      link.moveTo(a, b);
      visitor.visit(rank, link);
      link.toggle(a, b);
    }
  }

  @Override
  public RankTable rankTable() {
    return RankTable.of(graph, job);
  }
}
