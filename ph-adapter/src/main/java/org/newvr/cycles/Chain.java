package org.newvr.cycles;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.newvr.complex.Simplex;
import org.newvr.persistence.PrimeField;
import org.newvr.run.InvalidInputException;

/**
 * A coefficient on each of some simplices of one dimension: a cycle, or a cocycle. A simplex is
 * oriented by the ascending order of its vertices. Immutable.
 */
public final class Chain {
  private static final int TERMS_SHOWN = 8;

  private final PrimeField field;
  private final int dimension;
  private final SortedMap<Simplex, Integer> terms;

  private Chain(PrimeField field, int dimension, SortedMap<Simplex, Integer> terms) {
    this.field = field;
    this.dimension = dimension;
    this.terms = Collections.unmodifiableSortedMap(terms);
  }

  /** Returns the chain with these coefficients, taken modulo the field's prime. */
  public static Chain of(PrimeField field, int dimension, Map<Simplex, Integer> coefficients) {
    SortedMap<Simplex, Integer> terms = new TreeMap<>();
    for (Map.Entry<Simplex, Integer> term : coefficients.entrySet()) {
      if (term.getKey().dimension() != dimension) {
        throw new InvalidInputException(
            "A chain of dimension "
                + dimension
                + " cannot hold the simplex "
                + term.getKey()
                + ".");
      }
      int coefficient = Math.floorMod(term.getValue(), field.modulus());
      if (coefficient != 0) {
        terms.put(term.getKey(), coefficient);
      }
    }
    return new Chain(field, dimension, terms);
  }

  /** Returns the field of the coefficients. */
  public PrimeField field() {
    return field;
  }

  /** Returns the dimension of the simplices. */
  public int dimension() {
    return dimension;
  }

  /** Returns the simplices in order, each with a coefficient from 1 to the modulus less 1. */
  public SortedMap<Simplex, Integer> terms() {
    return terms;
  }

  /** Returns the points that the simplices use, in ascending order. */
  public int[] vertices() {
    return terms.keySet().stream()
        .flatMapToInt(simplex -> Arrays.stream(simplex.vertices()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns a row for each term: its vertices, then its coefficient. */
  public int[][] toArray() {
    int[][] rows = new int[terms.size()][];
    int row = 0;
    for (Map.Entry<Simplex, Integer> term : terms.entrySet()) {
      rows[row] = Arrays.copyOf(term.getKey().vertices(), dimension + 2);
      rows[row++][dimension + 1] = term.getValue();
    }
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chain chain
        && field.equals(chain.field)
        && dimension == chain.dimension
        && terms.equals(chain.terms);
  }

  @Override
  public int hashCode() {
    return 31 * terms.hashCode() + field.modulus();
  }

  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    terms.entrySet().stream()
        .limit(TERMS_SHOWN)
        .forEach(
            term -> sum.add((term.getValue() == 1 ? "" : term.getValue() + " ") + term.getKey()));
    if (terms.size() > TERMS_SHOWN) {
      sum.add((terms.size() - TERMS_SHOWN) + " more");
    }
    return sum + " over " + field;
  }
}
