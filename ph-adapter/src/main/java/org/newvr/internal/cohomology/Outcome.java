package org.newvr.internal.cohomology;

import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.Edge;
import org.newvr.internal.lune.Triangle;

/**
 * What a search has found out about a cochain.
 *
 * @param defect its defect, if that was found
 * @param reached if the search ran out of work, an edge before which there is no defect
 */
record Outcome(@Nullable Triangle defect, @Nullable Edge reached) {
  /** The cochain is closed to the end of the filtration. */
  static final Outcome CLOSED = new Outcome(null, null);

  static Outcome at(Triangle defect) {
    return new Outcome(defect, null);
  }

  static Outcome unsettledBefore(Edge reached) {
    return new Outcome(null, reached);
  }

  boolean isSettled() {
    return reached == null;
  }
}
