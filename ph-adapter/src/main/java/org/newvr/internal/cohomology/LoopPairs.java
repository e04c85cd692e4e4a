package org.newvr.internal.cohomology;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What became of each birth, by its rank. */
final class LoopPairs {
  final Births births;

  /** Nothing for a loop that never dies. */
  final @Nullable Death[] deaths;

  /** Each starts at its birth, and is closed up to its death. */
  final @Nullable SparseVector[] cochains;

  LoopPairs(Births births) {
    this.births = births;
    deaths = new Death[births.graph.edgeCount()];
    cochains = new SparseVector[deaths.length];
  }

  double death(int birth) {
    Death death = deaths[birth];
    return death == null ? Double.POSITIVE_INFINITY : death.triangle.edge().length();
  }

  SparseVector cochain(int birth) {
    return Objects.requireNonNull(cochains[birth]);
  }
}
