package org.newvr.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.Adjacency;
import org.newvr.internal.graph.RankTable;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.work.Job;

/**
 * Scans a large sparse graph a tile of vertices at a time. A link lies among the neighbours of
 * either end, so a tile and its neighbours make a small graph that stays in the cache.
 */
final class TiledScan implements LinkScan {
  private static final int TILE = 512;

  private final int vertexCount;
  private final Adjacency adjacency;
  private final Job job;

  TiledScan(RankedGraph graph, Job job) {
    this.vertexCount = graph.vertexCount();
    this.adjacency = new Adjacency(graph, job);
    this.job = job;
  }

  @Override
  public void visit(
      String stage, int from, int to, List<? extends Visitor> visitors, Runnable meanwhile) {
    @Nullable Patch[] patches = new Patch[job.threads()];
    int tiles = (vertexCount + TILE - 1) / TILE;
    job.forEachBeside(
        meanwhile,
        tiles,
        (worker, tile) -> {
          Patch patch = patches[worker];
          if (patch == null) {
            patches[worker] = patch = new Patch(adjacency, vertexCount);
          }
          int end = Math.min(vertexCount, (tile + 1) * TILE);
          for (int next = tile * TILE; next < end; ) {
            job.progress(stage, tile, tiles);
            next = patch.cover(next, end);
            patch.visit(from, to, visitors.get(worker));
          }
        });
  }

  @Override
  public RankTable rankTable() {
    return adjacency;
  }
}
