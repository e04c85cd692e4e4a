package org.newvr.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntBinaryOperator;
import org.newvr.complex.Simplex;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Span;
import org.newvr.persistence.Bar;

/** Checks what is promised of representatives, against the brute force's filtration. */
public final class ChainChecks {
  private final List<Cell> cells;
  private final int prime;
  private final Map<List<Integer>, Double> values = new HashMap<>();

  public ChainChecks(List<Cell> cells, int prime) {
    this.cells = cells;
    this.prime = prime;
    cells.forEach(cell -> values.put(cell.vertices(), cell.value()));
  }

  public void verifyCycle(
      Bar bar, Simplex birth, Optional<Simplex> death, Map<Simplex, Integer> terms) {
    assertThat(values.get(list(birth))).isEqualTo(bar.birth());
    assertThat(death.map(simplex -> values.get(list(simplex))))
        .isEqualTo(Optional.of(bar.death()).filter(Double::isFinite));
    Map<List<Integer>, Long> cycle = map(terms);
    assertThat(cycle).containsKey(list(birth));
    assertThat(Span.boundary(cycle, prime)).isEmpty();
    assertThat(cycle.keySet()).allMatch(simplex -> values.get(simplex) <= bar.birth());
    assertThat(boundaries(bar, value -> value < bar.death()).contains(cycle)).isFalse();
    assertThat(boundaries(bar, value -> value <= bar.death()).contains(cycle))
        .isEqualTo(!bar.isOpen());
  }

  /** A cocycle that is not zero on a cycle is not a coboundary. */
  public void verifyCocycle(Bar bar, Map<Simplex, Integer> cycle, Map<Simplex, Integer> terms) {
    Map<List<Integer>, Long> cocycle = map(terms);
    assertThat(cocycle.keySet()).allMatch(edge -> bar.contains(values.get(edge)));
    for (Cell cell : cells) {
      if (cell.dimension() == 2 && cell.value() < bar.death()) {
        assertThat(dot(cocycle, Span.boundary(Map.of(cell.vertices(), 1L), prime))).isZero();
      }
    }
    assertThat(dot(cocycle, map(cycle))).isNotZero();
  }

  public void verifyValues(Map<Simplex, Integer> cocycle, IntBinaryOperator value, int points) {
    for (int b = 0; b < points; b++) {
      assertThat(value.applyAsInt(b, b)).isZero();
      for (int a = 0; a < b; a++) {
        int listed = cocycle.getOrDefault(Simplex.of(a, b), 0);
        assertThat(value.applyAsInt(a, b)).isEqualTo(listed);
        assertThat(value.applyAsInt(b, a)).isEqualTo((prime - listed) % prime);
      }
    }
  }

  private Span boundaries(Bar bar, DoublePredicate present) {
    Span span = new Span(prime);
    for (Cell cell : cells) {
      if (cell.dimension() == bar.dimension() + 1 && present.test(cell.value())) {
        span.add(Span.boundary(Map.of(cell.vertices(), 1L), prime));
      }
    }
    return span;
  }

  private long dot(Map<List<Integer>, Long> a, Map<List<Integer>, Long> b) {
    long sum = 0;
    for (Map.Entry<List<Integer>, Long> term : b.entrySet()) {
      sum = (sum + term.getValue() * a.getOrDefault(term.getKey(), 0L)) % prime;
    }
    return sum;
  }

  private static List<Integer> list(Simplex simplex) {
    return Arrays.stream(simplex.vertices()).boxed().toList();
  }

  private static Map<List<Integer>, Long> map(Map<Simplex, Integer> terms) {
    Map<List<Integer>, Long> map = new HashMap<>();
    terms.forEach((simplex, coefficient) -> map.put(list(simplex), (long) coefficient));
    map.values().removeIf(coefficient -> coefficient == 0);
    return map;
  }
}
