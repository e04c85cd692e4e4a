package org.newvr.internal.sweep;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.newvr.internal.homology.Feature;
import org.newvr.internal.homology.Terms;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/**
 * Finds representative cycles after a sweep, by the usual reduction of boundaries, run only for the
 * columns that a request needs.
 */
final class Cycles {
  private final LinkSweep sweep;
  private final PrimeField field;
  private final Map<Feature, Column> finished = new HashMap<>();

  Cycles(LinkSweep sweep) {
    this.sweep = sweep;
    this.field = sweep.field;
  }

  /** Returns the cycle of a class above dimension 0. */
  Terms of(Feature feature, Job job) {
    Terms terms = new Terms(sweep.graph, field);
    if (!feature.isAlive()) {
      for (Column.Term term : deathColumn(feature, job).cycle) {
        terms.add(term.simplex, term.coefficient);
      }
    } else if (feature.dimension() == 1) {
      return sweep.closedByForest(Map.of(feature.birthRank, 1));
    } else {
      addFilling(reduceToZero(feature.birthSimplex, job), terms, job);
    }
    return terms;
  }

  private Column reduceToZero(int[] simplex, Job job) {
    Column column = newColumn(simplex);
    Classes classes = sweep.algebra().homology(simplex.length - 2).classes();
    for (Feature dead; (dead = column.descend(classes, job)) != null; ) {
      column.cancel(dead, deathColumn(dead, job));
    }
    return column;
  }

  /** Returns the boundary of a class's death simplex, pushed back to the birth. */
  private Column deathColumn(Feature wanted, Job job) {
    Classes classes = sweep.algebra().homology(wanted.dimension()).classes();
    Deque<Map.Entry<Feature, Column>> waiting = new ArrayDeque<>();
    if (!finished.containsKey(wanted)) {
      waiting.push(Map.entry(wanted, newColumn(wanted.deathSimplex())));
    }
    while (!waiting.isEmpty()) {
      Feature owner = waiting.element().getKey();
      Column column = waiting.element().getValue();
      Feature met = Objects.requireNonNull(column.descend(classes, job));
      Column other = finished.get(met);
      if (met.number == owner.number) {
        column.finish();
        finished.put(owner, waiting.pop().getValue());
      } else if (other == null) {
        waiting.push(Map.entry(met, newColumn(met.deathSimplex())));
      } else {
        column.cancel(met, other);
      }
    }
    return Objects.requireNonNull(finished.get(wanted));
  }

  private Column newColumn(int[] simplex) {
    return new Column(simplex, sweep.matching(), field);
  }

  /** A column uses only those of younger classes, so taking them oldest first visits each once. */
  private void addFilling(Column top, Terms terms, Job job) {
    TreeMap<Feature, Integer> factors = new TreeMap<>(Comparator.comparingInt(f -> f.number));
    addRecord(top, 1, terms, factors);
    for (Map.Entry<Feature, Integer> next; (next = factors.pollFirstEntry()) != null; ) {
      job.checkpoint();
      if (next.getValue() != 0) {
        addRecord(deathColumn(next.getKey(), job), next.getValue(), terms, factors);
      }
    }
  }

  private void addRecord(Column column, int factor, Terms terms, Map<Feature, Integer> factors) {
    for (Column.Term term : column.addedSimplices) {
      terms.add(term.simplex, field.multiply(factor, term.coefficient));
    }
    for (Column.Use use : column.addedColumns) {
      factors.merge(use.dead(), field.multiply(factor, use.factor()), field::add);
    }
  }
}
