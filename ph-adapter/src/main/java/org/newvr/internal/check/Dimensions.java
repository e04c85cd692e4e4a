package org.newvr.internal.check;

import org.newvr.persistence.Barcode;
import org.newvr.run.InvalidInputException;

/** Keeps a dimension that was never computed from passing for one with no bars. */
public final class Dimensions {
  private Dimensions() {}

  /** Returns the barcode if it was computed in this dimension. */
  public static Barcode require(Barcode barcode, int dimension) {
    if (dimension < 0 || dimension > barcode.maxHomologyDimension()) {
      throw new InvalidInputException(
          "The barcode has dimensions 0 to "
              + barcode.maxHomologyDimension()
              + ", not "
              + dimension
              + ". Choose one of those, or compute the barcode further.");
    }
    return barcode;
  }
}
