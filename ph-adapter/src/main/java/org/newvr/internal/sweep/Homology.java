package org.newvr.internal.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.homology.Feature;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/** The classes of one dimension, as critical simplices give birth to them and fill them. */
final class Homology {
  private static final int SIMPLICES_PER_PIECE = 8;

  private final int dimension;
  private final Partners partners;
  private final PrimeField field;
  private final Job job;
  private final Classes classes;
  private final Memo memo;
  private final @Nullable BoundaryClass[] workers;

  Homology(int dimension, Partners partners, PrimeField field, Job job) {
    this.dimension = dimension;
    this.partners = partners;
    this.field = field;
    this.job = job;
    classes = new Classes(field, job);
    memo = new Memo(dimension, partners instanceof Matching);
    workers = new BoundaryClass[job.threads()];
  }

  Classes classes() {
    return classes;
  }

  boolean hasLivingClass() {
    return classes.oldestLivingRank() != Feature.NEVER;
  }

  /** Records that a critical simplex closes a new cycle. */
  void bear(int[] simplex, int rank) {
    long[] born = classes.bear(simplex, rank);
    memo.add(simplex, rank, born, classes.oldestLivingRank());
  }

  /** Returns the class of the boundary of a critical simplex one dimension up. */
  long[] boundary(int[] simplex) {
    return boundary(simplex, 0);
  }

  /** Returns those of many simplices, from all threads. No class is born or dies meanwhile. */
  long[][] boundaries(List<int[]> simplices) {
    long[][] found = new long[simplices.size()][];
    job.forEach(
        (found.length + SIMPLICES_PER_PIECE - 1) / SIMPLICES_PER_PIECE,
        (worker, piece) -> {
          int first = piece * SIMPLICES_PER_PIECE;
          for (int i = first; i < Math.min(found.length, first + SIMPLICES_PER_PIECE); i++) {
            found[i] = boundary(simplices.get(i), worker);
          }
        });
    return found;
  }

  private long[] boundary(int[] simplex, int id) {
    if (!hasLivingClass()) {
      return Vectors.ZERO;
    }
    BoundaryClass worker = workers[id];
    if (worker == null) {
      workers[id] = worker = new BoundaryClass(dimension, partners, classes, memo, field, job);
    }
    return worker.of(simplex);
  }

  /** Fills a boundary, whose class may have been found a while ago, and returns if one died. */
  boolean fill(long[] boundary, int[] simplex, int rank) {
    long[] current = classes.current(boundary);
    if (current.length > 0) {
      classes.kill(current, simplex, rank);
    }
    return current.length > 0;
  }
}
