package org.newvr.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.newvr.Case;
import org.newvr.Rips;
import org.newvr.complex.Simplex;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.oracle.Span;
import org.newvr.persistence.Bar;
import org.newvr.run.InvalidInputException;

class RepresentativesTest {
  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void holdOnAwkwardInputs(@ForAll long seed) {
    Case problem = new Case(seed, 11);
    verify(problem.rips.representatives(), problem.cells(), problem.prime);
  }

  /** Large enough for several batches of edges, and for k-d order to renumber the points. */
  @Property(tries = 4, seed = "2", shrinking = ShrinkingMode.OFF)
  void holdOnSpheresWithOpenBars(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = Inputs.sphere(random, 80, 3);
    int prime = Inputs.prime(random);
    double threshold = 0.7 + random.nextDouble() / 2;
    Rips rips = Rips.of(points).maxHomologyDimension(2).modulus(prime).threshold(threshold);
    List<Cell> cells = BruteForce.filtration(Inputs.euclidean(points), 3, threshold);
    verify(rips.representatives(), cells, prime);
  }

  @Example
  void doNotDependOnTheThreads() {
    Rips rips = Rips.of(Inputs.sphere(new Random(3), 300, 4)).maxHomologyDimension(2).modulus(3);
    assertThat(rips.threads(4).representatives().all().stream().map(Representative::cycle))
        .isEqualTo(
            rips.threads(1).representatives().all().stream().map(Representative::cycle).toList());
  }

  @Example
  void nameTheUsersPoints() {
    double[][] points = {{0, 0}, {9, 9}, {1, 1}, {1, 0}, {0, 1}};
    Representatives found = Rips.of(points).modulus(3).representatives();
    Representative loop = found.longest(1, 5).get(0);
    assertThat(loop.cycle().vertices()).containsExactly(0, 2, 3, 4);
    assertThat(loop.cycle().toArray()).hasDimensions(4, 3);
    assertThatThrownBy(() -> found.longest(0, 1).get(0).cocycle())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("dimension 1");
  }

  private static void verify(Representatives found, List<Cell> cells, int prime) {
    assertThat(found.all().stream().map(Representative::bar)).isEqualTo(found.barcode().bars());
    Map<List<Integer>, Double> values = new HashMap<>();
    cells.forEach(cell -> values.put(cell.vertices(), cell.value()));
    for (Representative each : found.all()) {
      Bar bar = each.bar();
      assertThat(values.get(list(each.birthSimplex()))).isEqualTo(bar.birth());
      assertThat(each.deathSimplex().map(simplex -> values.get(list(simplex))))
          .isEqualTo(Optional.of(bar.death()).filter(Double::isFinite));
      Map<List<Integer>, Long> cycle = map(each.cycle());
      assertThat(cycle).containsKey(list(each.birthSimplex()));
      assertThat(Span.boundary(cycle, prime)).isEmpty();
      assertThat(cycle.keySet()).allMatch(simplex -> values.get(simplex) <= bar.birth());
      assertThat(boundaries(cells, bar, value -> value < bar.death(), prime).contains(cycle))
          .isFalse();
      assertThat(boundaries(cells, bar, value -> value <= bar.death(), prime).contains(cycle))
          .isEqualTo(!bar.isOpen());
      if (bar.dimension() == 1) {
        verifyCocycle(each, cells, values, prime);
      }
    }
  }

  /** A cocycle that is not zero on a cycle is not a coboundary. */
  private static void verifyCocycle(
      Representative each, List<Cell> cells, Map<List<Integer>, Double> values, int prime) {
    Map<List<Integer>, Long> cocycle = map(each.cocycle());
    assertThat(cocycle.keySet()).allMatch(edge -> each.bar().contains(values.get(edge)));
    for (Cell cell : cells) {
      if (cell.dimension() == 2 && cell.value() < each.bar().death()) {
        assertThat(dot(cocycle, Span.boundary(Map.of(cell.vertices(), 1L), prime), prime)).isZero();
      }
    }
    assertThat(dot(cocycle, map(each.cycle()), prime)).isNotZero();
  }

  private static Span boundaries(List<Cell> cells, Bar bar, DoublePredicate present, int prime) {
    Span span = new Span(prime);
    for (Cell cell : cells) {
      if (cell.dimension() == bar.dimension() + 1 && present.test(cell.value())) {
        span.add(Span.boundary(Map.of(cell.vertices(), 1L), prime));
      }
    }
    return span;
  }

  private static long dot(Map<List<Integer>, Long> a, Map<List<Integer>, Long> b, int prime) {
    long sum = 0;
    for (Map.Entry<List<Integer>, Long> term : b.entrySet()) {
      sum = (sum + term.getValue() * a.getOrDefault(term.getKey(), 0L)) % prime;
    }
    return sum;
  }

  private static List<Integer> list(Simplex simplex) {
    return Arrays.stream(simplex.vertices()).boxed().toList();
  }

  private static Map<List<Integer>, Long> map(Chain chain) {
    Map<List<Integer>, Long> map = new HashMap<>();
    chain.terms().forEach((simplex, coefficient) -> map.put(list(simplex), (long) coefficient));
    return map;
  }
}
