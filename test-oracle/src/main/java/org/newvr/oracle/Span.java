package org.newvr.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The span of some chains over a prime field, by plain Gaussian elimination. */
public final class Span {
  private final int prime;
  private final Map<String, NavigableMap<String, Long>> basis = new HashMap<>();

  /** Starts with the zero space. */
  public Span(int prime) {
    this.prime = prime;
  }

  /** Returns the boundary of a chain of ascending vertex lists, with no zero term. */
  public static Map<List<Integer>, Long> boundary(Map<List<Integer>, Long> chain, int prime) {
    Map<List<Integer>, Long> boundary = new HashMap<>();
    chain.forEach(
        (simplex, coefficient) -> {
          for (int i = 0; simplex.size() > 1 && i < simplex.size(); i++) {
            List<Integer> facet = new ArrayList<>(simplex);
            facet.remove(i);
            long signed = i % 2 == 0 ? coefficient : prime - coefficient;
            boundary.merge(facet, signed, (a, b) -> (a + b) % prime);
          }
        });
    boundary.values().removeIf(coefficient -> coefficient == 0);
    return boundary;
  }

  /** Adds a chain, and returns whether the span grew. */
  public boolean add(Map<List<Integer>, Long> chain) {
    NavigableMap<String, Long> rest = reduce(chain);
    if (!rest.isEmpty()) {
      basis.put(rest.lastKey(), rest);
    }
    return !rest.isEmpty();
  }

  /** Returns whether a chain lies in the span. */
  public boolean contains(Map<List<Integer>, Long> chain) {
    return reduce(chain).isEmpty();
  }

  private NavigableMap<String, Long> reduce(Map<List<Integer>, Long> chain) {
    NavigableMap<String, Long> rest = new TreeMap<>();
    chain.forEach((simplex, coefficient) -> rest.put(simplex.toString(), coefficient));
    while (true) {
      rest.values().removeIf(coefficient -> coefficient == 0);
      NavigableMap<String, Long> other = rest.isEmpty() ? null : basis.get(rest.lastKey());
      if (other == null) {
        return rest;
      }
      BigInteger lead = BigInteger.valueOf(other.lastEntry().getValue());
      long inverse = lead.modInverse(BigInteger.valueOf(prime)).longValue();
      long factor = prime - rest.lastEntry().getValue() * inverse % prime;
      other.forEach((key, c) -> rest.merge(key, c * factor % prime, (a, b) -> (a + b) % prime));
    }
  }
}
