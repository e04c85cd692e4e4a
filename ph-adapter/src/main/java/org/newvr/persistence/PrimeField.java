package org.newvr.persistence;

import org.apache.commons.math3.primes.Primes;
import org.newvr.run.InvalidInputException;

/**
 * The integers modulo a prime, as coefficients for homology. Elements are 0 to modulus - 1.
 *
 * @param modulus any prime that fits an {@code int}
 */
public record PrimeField(int modulus) {
  /** The default field. */
  public static final PrimeField Z2 = new PrimeField(2);

  /** Checks that the modulus is prime. */
  public PrimeField {
    if (modulus != 2 && !Primes.isPrime(modulus)) {
      throw new InvalidInputException(
          "The modulus must be a prime, and "
              + modulus
              + " is not. Try "
              + Primes.nextPrime(Math.max(modulus, 2))
              + ".");
    }
  }

  /** Returns a + b. */
  public int add(int a, int b) {
    int sum = a - modulus + b;
    return sum < 0 ? sum + modulus : sum;
  }

  /** Returns -a. */
  public int negate(int a) {
    return a == 0 ? 0 : modulus - a;
  }

  /** Returns a times b. */
  public int multiply(int a, int b) {
    return a == 1 ? b : (int) ((long) a * b % modulus);
  }

  /** Returns the element whose product with a is 1. */
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("Zero has no inverse.");
    }
    int inverse = 1; // Fermat: a^(p - 2).
    for (int power = a, exponent = modulus - 2; exponent > 0; exponent >>= 1) {
      if ((exponent & 1) == 1) {
        inverse = multiply(inverse, power);
      }
      power = multiply(power, power);
    }
    return inverse;
  }

  @Override
  public String toString() {
    return "Z/" + modulus;
  }
}
