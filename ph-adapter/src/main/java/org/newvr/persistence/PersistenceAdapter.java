package org.newvr.persistence;

import org.newvr.complex.FilteredStream;
import org.newvr.run.Execution;

/**
 * Turns a filtered stream into its barcode. Implement the one abstract method to plug in an engine
 * of your own.
 */
@FunctionalInterface
public interface PersistenceAdapter {
  /**
   * Returns the barcode of the stream in dimensions 0 to maxHomologyDimension.
   *
   * <p>Every end of a bar is a value of the stream, bit for bit, and a class that no simplex of the
   * stream fills is an open bar. The barcode records the field, the dimension asked for, and the
   * stream's threshold: {@code Barcode.of(bars, field, maxHomologyDimension)
   * .withThreshold(stream.threshold(), stream.isCutOff())}. If the calling thread is interrupted,
   * the method throws {@link java.util.concurrent.CancellationException}.
   *
   * @throws org.newvr.run.InvalidInputException if the dimension is negative
   */
  Barcode compute(
      FilteredStream stream, int maxHomologyDimension, PrimeField field, Execution execution);

  /** Returns the barcode in dimensions 0 to maxHomologyDimension, with the default execution. */
  default Barcode compute(FilteredStream stream, int maxHomologyDimension, PrimeField field) {
    return compute(stream, maxHomologyDimension, field, Execution.defaults());
  }

  /** Returns the barcode up to {@link FilteredStream#maxHomologyDimension}. */
  default Barcode compute(FilteredStream stream, PrimeField field) {
    return compute(stream, stream.maxHomologyDimension(), field);
  }

  /** Returns the barcode over Z/2, up to {@link FilteredStream#maxHomologyDimension}. */
  default Barcode compute(FilteredStream stream) {
    return compute(stream, PrimeField.Z2);
  }
}
