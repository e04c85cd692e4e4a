package org.newvr.persistence;

import org.newvr.run.InvalidInputException;

/**
 * The scales [birth, death) at which one homology class lives. Bars sort by dimension, birth,
 * death.
 *
 * @param dimension 0 for a component, 1 for a loop, 2 for a void, and so on
 * @param birth the first scale at which the class exists
 * @param death the first scale at which it is gone, or infinity for an open bar
 */
public record Bar(int dimension, double birth, double death) implements Comparable<Bar> {
  /** Checks that the ends are in order. */
  public Bar {
    if (dimension < 0 || !Double.isFinite(birth) || !(death >= birth)) {
      throw new InvalidInputException(
          "H"
              + dimension
              + " ["
              + birth
              + ", "
              + death
              + ") is not a bar. It needs a dimension of at"
              + " least 0, a finite birth and a death no earlier.");
    }
    birth += 0.0; // Turns -0.0 into 0.0, so that equal bars are equal.
    death += 0.0;
  }

  /** Returns whether the class never dies. */
  public boolean isOpen() {
    return death == Double.POSITIVE_INFINITY;
  }

  /** Returns death minus birth, the persistence. */
  public double length() {
    return death - birth;
  }

  /** Returns whether the class exists at a scale. */
  public boolean contains(double scale) {
    return birth <= scale && (scale < death || isOpen());
  }

  @Override
  public int compareTo(Bar other) {
    if (dimension != other.dimension) {
      return Integer.compare(dimension, other.dimension);
    }
    return birth != other.birth
        ? Double.compare(birth, other.birth)
        : Double.compare(death, other.death);
  }

  @Override
  public String toString() {
    return "H" + dimension + " [" + birth + ", " + (isOpen() ? "inf" : death) + ")";
  }
}
