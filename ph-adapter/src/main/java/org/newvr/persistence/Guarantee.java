package org.newvr.persistence;

import org.newvr.run.InvalidInputException;

/**
 * What is proved of an approximate barcode. Its bars can be matched with the true ones so that each
 * end is at least the true end, and at most {@code 1 + epsilon} times it. A bar of either that has
 * no match dies within that factor of its birth. Under a threshold, an open bar counts as ending
 * there.
 *
 * @param epsilon the relative error that was allowed
 * @param exactBelow the scale below which every birth and death is exact; infinity if all are
 */
public record Guarantee(double epsilon, double exactBelow) {
  /** Refuses a negative or undefined number. */
  public Guarantee {
    if (!(epsilon >= 0 && exactBelow >= 0)) {
      throw new InvalidInputException(
          "A guarantee needs two numbers of at least 0, not "
              + epsilon
              + " and "
              + exactBelow
              + ".");
    }
  }
}
