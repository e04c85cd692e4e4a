package org.newvr.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.newvr.internal.homology.Components;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/**
 * Takes the critical simplices in order. The boundary of each is a cycle of the older complex. If
 * its class is not zero, the youngest class in it dies; otherwise one is born a dimension up.
 */
final class Algebra {
  private final Components components;
  private final Partners partners;
  private final int maxHomologyDimension;
  private final PrimeField field;
  private final Job job;
  private final List<Homology> groups = new ArrayList<>(); // From dimension 1, as far as needed.

  Algebra(
      Components components,
      Partners partners,
      int maxHomologyDimension,
      PrimeField field,
      Job job) {
    this.components = components;
    this.partners = partners;
    this.maxHomologyDimension = maxHomologyDimension;
    this.field = field;
    this.job = job;
  }

  /** Adds the critical simplices of an event. */
  void add(List<int[]> criticals, int rank) {
    for (int[] simplex : criticals) {
      int dimension = simplex.length - 1;
      boolean killed =
          dimension == 1 ? components.join(rank) : homology(dimension - 1).fill(simplex, rank);
      if (!killed && dimension <= maxHomologyDimension) {
        homology(dimension).bear(simplex, rank);
      }
    }
  }

  boolean isTopClassAlive() {
    return groups.size() == maxHomologyDimension && homology(groups.size()).hasLivingClass();
  }

  /** Returns a dimension above which no class was born. */
  int highestDimension() {
    return groups.size();
  }

  Homology homology(int dimension) {
    while (groups.size() < dimension) {
      groups.add(new Homology(groups.size() + 1, partners, field, job));
    }
    return groups.get(dimension - 1);
  }
}
