package org.newvr.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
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
    ChainChecks checks = new ChainChecks(cells, prime);
    int points = cells.stream().mapToInt(cell -> cell.vertices().get(0) + 1).max().orElse(0);
    for (Representative each : found.all()) {
      Map<Simplex, Integer> cycle = each.cycle().terms();
      checks.verifyCycle(each.bar(), each.birthSimplex(), each.deathSimplex(), cycle);
      if (each.bar().dimension() == 1) {
        checks.verifyCocycle(each.bar(), cycle, each.cocycle().terms());
        checks.verifyValues(each.cocycle().terms(), each.cocycleValues(), points);
      }
    }
  }
}
