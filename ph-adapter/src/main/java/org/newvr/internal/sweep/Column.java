package org.newvr.internal.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/**
 * The boundary of a critical simplex, being pushed back in time by adding other boundaries. It
 * keeps a record of them, from which follows a chain whose boundary it is.
 */
final class Column {
  /** A multiple of a simplex or of another column. */
  record Multiple<T>(T of, int factor) {}

  final TreeMap<Cell, Integer> cycle = new TreeMap<>();
  final List<Multiple<int[]>> simplices = new ArrayList<>();
  final List<Multiple<Feature>> columns = new ArrayList<>();

  private final Matching matching;
  private final PrimeField field;

  Column(int[] simplex, Matching matching, PrimeField field) {
    this.matching = matching;
    this.field = field;
    addBoundary(simplex, 1, null);
  }

  /**
   * Pushes the cycle back until its youngest edge has a simplex that gave birth to a class, and
   * returns the youngest such class, or null if nothing is left.
   */
  @Nullable Feature descend(Classes classes, Job job) {
    while (!cycle.isEmpty()) {
      int rank = cycle.lastKey().rank;
      flowThrough(rank, job);
      if (!cycle.isEmpty() && cycle.lastKey().rank == rank) {
        int number = classes.bornBefore(rank + 1) - 1;
        while (coefficient(classes.features().get(number)) == 0) {
          number--;
        }
        return classes.features().get(number);
      }
    }
    return null;
  }

  /** Cancels the birth simplex of a dead class, with the finished column of its death. */
  void cancel(Feature dead, Column other) {
    int factor =
        field.negate(field.multiply(coefficient(dead), field.inverse(other.coefficient(dead))));
    for (Map.Entry<Cell, Integer> term : other.cycle.entrySet()) {
      add(term.getKey(), field.multiply(factor, term.getValue()));
    }
    columns.add(new Multiple<>(dead, factor));
  }

  private int coefficient(Feature feature) {
    return cycle.getOrDefault(new Cell(feature.birthSimplex, feature.birthRank), 0);
  }

  /**
   * Cancels each simplex of a rank that has a cofacet for a partner, with the partner's boundary.
   */
  private void flowThrough(int rank, Job job) {
    Deque<Cell> pending = new ArrayDeque<>(cycle.tailMap(Cell.before(rank)).keySet());
    while (!pending.isEmpty()) {
      job.checkpoint();
      Cell cell = pending.removeFirst();
      int vertex = matching.partner(cell.vertices, rank);
      Integer coefficient = vertex < 0 ? null : cycle.get(cell);
      if (coefficient != null) {
        int[] partner = new int[cell.vertices.length + 1];
        int position = Faces.cofacet(cell.vertices, vertex, partner);
        addBoundary(partner, position % 2 == 0 ? field.negate(coefficient) : coefficient, pending);
      }
    }
  }

  private void addBoundary(int[] simplex, int factor, @Nullable Deque<Cell> ofTheSameRank) {
    simplices.add(new Multiple<>(simplex, factor));
    int rank = matching.rank(simplex);
    for (int position = 0; position < simplex.length; position++) {
      int[] facet = Faces.facet(simplex, position, new int[simplex.length - 1]);
      Cell cell = new Cell(facet, matching.rank(facet));
      boolean present = add(cell, position % 2 == 0 ? factor : field.negate(factor));
      if (present && cell.rank == rank && ofTheSameRank != null) {
        ofTheSameRank.addLast(cell);
      }
    }
  }

  /** Adds a term, and returns whether the cycle then has its simplex. */
  private boolean add(Cell cell, int coefficient) {
    Integer old = cycle.put(cell, coefficient);
    if (old == null) {
      return true;
    }
    int sum = field.add(old, coefficient);
    if (sum == 0) {
      cycle.remove(cell);
    } else {
      cycle.put(cell, sum);
    }
    return sum != 0;
  }
}
