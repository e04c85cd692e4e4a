package org.newvr.complex;

/** Receives simplices one at a time, on the thread that asked for them. */
@FunctionalInterface
public interface SimplexVisitor {
  /**
   * Takes one simplex.
   *
   * @param vertices in ascending order; the array is used again, so copy it to keep it
   * @param value the scale at which the simplex enters
   */
  void visit(int[] vertices, double value);
}
