package org.newvr.internal.cohomology;

import java.util.Arrays;
import org.newvr.internal.homology.Ints;
import org.newvr.persistence.PrimeField;

/** One thread's running sum of sparse vectors. Each step costs only the terms that it adds. */
final class Accumulator {
  private final PrimeField field;
  private final int[] values;
  private final Ints touched = new Ints();

  Accumulator(int size, PrimeField field) {
    this.field = field;
    values = new int[size];
  }

  void add(int rank, int coefficient) {
    if (values[rank] == 0) {
      touched.push(rank);
    }
    values[rank] = field.add(values[rank], coefficient);
  }

  void clear() {
    while (touched.size() > 0) {
      values[touched.pop()] = 0;
    }
  }

  SparseVector value() {
    long[] terms = new long[touched.size()];
    int count = 0;
    while (touched.size() > 0) {
      int rank = touched.pop();
      if (values[rank] != 0) {
        terms[count++] = (long) rank << 32 | values[rank];
        values[rank] = 0; // It may be listed again.
      }
    }
    Arrays.sort(terms, 0, count);
    SparseVector sum =
        new SparseVector(count == terms.length ? terms : Arrays.copyOf(terms, count));
    for (int term = 0; term < count; term++) {
      add(sum.rank(term), sum.coefficient(term));
    }
    return sum;
  }
}
