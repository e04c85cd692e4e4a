package org.newvr.matrix;

import org.newvr.persistence.PrimeField;

/** A vector over a prime field, to which entries are added in any order at a fixed cost each. */
final class WorkingColumn {
  private final PrimeField field;
  private final boolean binary;
  private final BitTree support;

  /** Not needed over Z/2, where the support says it all. */
  private final int[] coefficients;

  WorkingColumn(int rows, PrimeField field) {
    this.field = field;
    binary = field.modulus() == 2;
    support = new BitTree(rows);
    coefficients = new int[binary ? 0 : rows];
  }

  /** Adds a non-zero coefficient to a row. */
  void add(int row, int coefficient) {
    if (binary) {
      support.flip(row);
      return;
    }
    int before = coefficients[row];
    coefficients[row] = field.add(before, coefficient);
    if (before == 0 || coefficients[row] == 0) {
      support.flip(row);
    }
  }

  /** Returns the first row that is not zero, or {@link BitTree#NONE}. */
  int pivot() {
    return support.least();
  }

  /** Returns the coefficient of a row that is not zero. */
  int coefficient(int row) {
    return binary ? 1 : coefficients[row];
  }

  /** Sets to zero a row that is not, and returns what it held. */
  int remove(int row) {
    int coefficient = coefficient(row);
    add(row, field.negate(coefficient));
    return coefficient;
  }

  void clear() {
    if (binary) {
      support.clear();
    }
    for (int row; (row = pivot()) != BitTree.NONE; ) {
      remove(row);
    }
  }
}
