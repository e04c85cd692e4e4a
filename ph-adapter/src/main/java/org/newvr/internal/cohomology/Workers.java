package org.newvr.internal.cohomology;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.Edge;
import org.newvr.internal.lune.Triangle;
import org.newvr.internal.work.Job;
import org.newvr.internal.work.Memory;

/** The threads of a reduction with their scratch space: as many as there is room for. */
final class Workers {
  private static final int BYTES_PER_VERTEX_OR_EDGE = 20;
  private static final int SHARE_OF_MEMORY = 5;

  private final Births births;
  private final Deaths deaths;
  private final Job job;
  private final @Nullable Worker[] workers;

  /** The tools of one thread. */
  final class Worker {
    private final Accumulator sum = new Accumulator(births.graph.edgeCount(), births.field);
    final Retraction retraction = new Retraction(births, sum);
    final Elimination elimination = new Elimination(births, deaths, sum);
    private final StarSearch stars = new StarSearch(births, job);
    private @Nullable LensSearch lenses;

    /** Returns the search that suits a birth, by how many edges come before it at both ends. */
    LocalSearch searchFor(int birth, int crowd) {
      Edge edge = births.graph.edge(birth);
      if (!births.neighborhood.lists.comesAfter(edge, crowd, births.neighborhood.geometry)) {
        return stars;
      }
      if (lenses == null) {
        lenses = new LensSearch(births, job);
      }
      return lenses;
    }

    Death deathAt(Triangle triangle) {
      return new Death(triangle, retraction.relation(triangle));
    }
  }

  Workers(Births births, Deaths deaths, Job job) {
    this.births = births;
    this.deaths = deaths;
    this.job = job;
    long items = (long) births.graph.vertexCount() + births.graph.edgeCount();
    long room = Memory.budget() / SHARE_OF_MEMORY / BYTES_PER_VERTEX_OR_EDGE / items;
    workers = new Worker[(int) Math.max(1, Math.min(job.threads(), room))];
  }

  void forEach(int count, ObjIntConsumer<Worker> task) {
    int stride = 1 + count / 128;
    job.forEach(
        (count + stride - 1) / stride,
        workers.length,
        (id, piece) -> {
          Worker worker = workers[id];
          if (worker == null) {
            workers[id] = worker = new Worker();
          }
          for (int index = piece * stride; index < Math.min(count, (piece + 1) * stride); index++) {
            task.accept(worker, index);
          }
        });
  }
}
