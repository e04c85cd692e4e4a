package org.newvr.internal.cliques;

import java.math.BigInteger;

/** A polynomial with exact coefficients that changes in place. It starts as zero. */
final class Polynomial {
  private ExactArray coefficients = new ExactArray(4);
  private int terms;

  /** Returns (1 + x)^n, cut after a degree. */
  static Polynomial binomials(int n, int maxDegree) {
    Polynomial result = new Polynomial();
    result.extendTo(Math.min(n, maxDegree) + 1);
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k < result.terms; k++) {
      result.coefficients.set(k, binomial);
      binomial = binomial.multiply(BigInteger.valueOf(n - k)).divide(BigInteger.valueOf(k + 1L));
    }
    return result;
  }

  /** Returns one more than the degree. */
  int terms() {
    return terms;
  }

  BigInteger coefficient(int degree) {
    return coefficients.get(degree);
  }

  /** Becomes 1 + vertices x + edges x^2, cut after a degree. */
  void setCounts(int vertices, long edges, int maxDegree) {
    terms = 0;
    extendTo(Math.min(maxDegree, edges > 0 ? 2 : Integer.signum(vertices)) + 1);
    coefficients.set(0, 1);
    coefficients.set(1, vertices);
    coefficients.set(2, 0);
    coefficients.add(2, edges);
  }

  /** Adds another polynomial times x^shift. */
  void add(Polynomial other, int shift) {
    extendTo(other.terms + shift);
    for (int k = 0; k < other.terms; k++) {
      coefficients.add(k + shift, other.coefficients, k);
    }
  }

  /** Multiplies by 1 + x, and cuts after a degree. */
  void multiplyByCone(int maxDegree) {
    extendTo(Math.min(terms, maxDegree) + 1);
    for (int k = terms - 1; k > 0; k--) {
      coefficients.add(k, coefficients, k - 1);
    }
  }

  /** Multiplies by a polynomial whose constant term is 1, and cuts after a degree. */
  void multiply(Polynomial other, int maxDegree) {
    int own = terms;
    extendTo(Math.min(own + other.terms - 2, maxDegree) + 1);
    for (int k = terms - 1; k > 0; k--) {
      for (int j = Math.max(1, k - own + 1); j <= k && j < other.terms; j++) {
        coefficients.addProduct(k, other.coefficients, j, coefficients, k - j);
      }
    }
  }

  /** Subtracts the value at -1 from an entry of an array. */
  void subtractValueAtMinusOne(ExactArray target, int i) {
    for (int k = 0; k < terms; k++) {
      if (k % 2 == 0) {
        target.subtract(i, coefficients, k);
      } else {
        target.add(i, coefficients, k);
      }
    }
  }

  private void extendTo(int count) {
    if (count > coefficients.length()) {
      coefficients = coefficients.copy(2 * count);
    }
    while (terms < count) {
      coefficients.set(terms++, 0);
    }
  }
}
