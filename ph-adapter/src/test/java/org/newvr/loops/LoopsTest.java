package org.newvr.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.newvr.Rips;
import org.newvr.complex.Simplex;
import org.newvr.cycles.Chain;
import org.newvr.cycles.Representative;
import org.newvr.cycles.Representatives;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.oracle.Span;
import org.newvr.persistence.Bar;
import org.newvr.run.InvalidInputException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.PointCloud;

class LoopsTest {
  @Property(seed = "1", tries = 300)
  void aLoopIsACycleOfItsBar(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix =
        random.nextInt(4) == 0
            ? Inputs.euclidean(Inputs.lattice(random, 24, 2 + random.nextInt(2), 7))
            : Inputs.awkwardMatrix(random, 18);
    double[] births =
        random.nextInt(4) == 0 ? Inputs.births(random, matrix) : new double[matrix.length];
    double threshold = Inputs.threshold(random, matrix);
    Rips rips =
        Rips.of(DistanceMatrix.of(matrix).withBirths(births))
            .threshold(threshold)
            .modulus(Inputs.prime(random));
    Representatives representatives = rips.representatives();
    Loops loops = Loops.of(rips.space(), representatives);
    List<Cell> cells = BruteForce.filtration(Inputs.withBirths(matrix, births), 2, threshold);
    int prime = representatives.barcode().field().modulus();
    for (Representative representative : representatives.longest(1, 99)) {
      Bar bar = representative.bar();
      Loop loop = loops.shorten(representative);
      Map<List<Integer>, Long> cycle = termsOf(loop.cycle());
      assertThat(Span.boundary(cycle, prime)).isEmpty();
      assertThat(cells.stream().filter(cell -> cell.value() <= bar.birth()).map(Cell::vertices))
          .containsAll(cycle.keySet());
      assertThat(fillingScale(cycle, cells, prime)).isEqualTo(bar.death());
      assertThat(edgesOf(loop.paths())).isEqualTo(loop.cycle().terms().keySet());
      assertThat(loop.length())
          .isCloseTo(length(loop.cycle(), matrix), within(1e-9))
          .isLessThanOrEqualTo(length(representative.cycle(), matrix) + 1e-9);
    }
  }

  @Property(seed = "2", tries = 40)
  void isTheShortestWhenNoOtherBarContainsIts(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = Shapes.ring(random, 70, 0.25);
    double[][] matrix = Inputs.euclidean(points);
    Representatives representatives =
        Rips.of(points).modulus(Inputs.prime(random)).representatives();
    Representative hole = representatives.longest(1, 1).get(0);
    Loop loop = Loops.of(PointCloud.of(points), representatives).shorten(hole);
    double birth = hole.bar().birth();
    assertThat(loop.paths()).hasSize(1);
    assertThat(loop.length())
        .isCloseTo(birth + detour(hole.birthSimplex(), matrix, birth - 1e-12), within(1e-9));
  }

  @Test
  void aBarThatMergesWithAnOlderOneHasBothRimsOfTheTube() {
    double[][] points = new double[24][];
    Arrays.setAll(
        points,
        i -> {
          double radius = i < 12 ? 1 : 1.1;
          double angle = Math.PI * i / 6;
          return new double[] {
            radius * Math.cos(angle), radius * Math.sin(angle), i < 12 ? 0 : 0.9
          };
        });
    Representatives representatives = Rips.of(points).modulus(3).representatives();
    Loops loops = Loops.of(PointCloud.of(points), representatives);
    List<Representative> holes = representatives.longest(1, 2);
    assertThat(loops.shorten(holes.get(0)).paths()).singleElement().matches(p -> p.length == 12);
    List<int[]> rims = loops.shorten(holes.get(1)).paths();
    assertThat(rims).hasSize(2);
    assertThat(Arrays.stream(rims.get(0)).boxed()).hasSize(12).allMatch(v -> v >= 12);
    assertThat(Arrays.stream(rims.get(1)).boxed()).hasSize(12).allMatch(v -> v < 12);
  }

  @Test
  void doesNotDependOnWhatWasAskedBefore() {
    Rips rips = Rips.of(Inputs.sphere(new Random(3), 60, 5)).modulus(3);
    Representatives representatives = rips.representatives();
    Loops shared = Loops.of(rips.space(), representatives);
    List<Representative> holes = new ArrayList<>(representatives.longest(1, 99));
    Collections.shuffle(holes, new Random(4));
    for (Representative hole : holes) {
      assertThat(shared.shorten(hole).cycle().terms())
          .isEqualTo(Loops.of(rips.space(), representatives).shorten(hole).cycle().terms());
    }
  }

  @Test
  void refusesABarOfAnotherDimensionComputationOrSpace() {
    Rips rips = Rips.of(Shapes.ring(new Random(5), 40, 0.1));
    Rips other = Rips.of(Shapes.ring(new Random(6), 30, 0.1));
    Representatives representatives = rips.representatives();
    Loops loops = Loops.of(rips.space(), representatives);
    assertThatThrownBy(() -> loops.shorten(representatives.all().get(0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("dimension 1");
    assertThatThrownBy(() -> loops.shorten(other.representatives().longest(1, 1).get(0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("another computation");
    Representative hole = representatives.longest(1, 1).get(0);
    assertThatThrownBy(() -> Loops.of(other.space(), representatives).shorten(hole))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Give the space");
  }

  @Test
  void stopsWhenInterruptedAndStaysUsable() {
    Rips rips = Rips.of(Shapes.ring(new Random(7), 40, 0.1));
    Representatives representatives = rips.representatives();
    Representative hole = representatives.longest(1, 1).get(0);
    Loops loops = Loops.of(rips.space(), representatives);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> loops.shorten(hole)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(loops.shorten(hole).paths()).hasSize(1);
  }

  /** Returns the scale at which the boundaries of triangles first span a cycle. */
  private static double fillingScale(Map<List<Integer>, Long> cycle, List<Cell> cells, int prime) {
    Span boundaries = new Span(prime);
    for (Cell cell : cells) {
      if (cell.dimension() == 2
          && boundaries.add(Span.boundary(Map.of(cell.vertices(), 1L), prime))
          && boundaries.contains(cycle)) {
        return cell.value();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Map<List<Integer>, Long> termsOf(Chain chain) {
    Map<List<Integer>, Long> terms = new HashMap<>();
    chain.terms().forEach((e, x) -> terms.put(List.of(e.vertex(0), e.vertex(1)), (long) x));
    return terms;
  }

  /** Returns the shortest way between the ends of an edge at a scale, by Bellman and Ford. */
  private static double detour(Simplex edge, double[][] matrix, double scale) {
    double[] way = new double[matrix.length];
    Arrays.fill(way, Double.POSITIVE_INFINITY);
    way[edge.vertex(0)] = 0;
    for (int round = 0; round < way.length; round++) {
      for (int a = 0; a < way.length; a++) {
        for (int b = 0; b < way.length; b++) {
          way[b] = matrix[a][b] <= scale ? Math.min(way[b], way[a] + matrix[a][b]) : way[b];
        }
      }
    }
    return way[edge.vertex(1)];
  }

  private static Set<Simplex> edgesOf(List<int[]> paths) {
    Set<Simplex> edges = new HashSet<>();
    for (int[] path : paths) {
      assertThat(path).doesNotHaveDuplicates();
      for (int k = 0; k < path.length; k++) {
        edges.add(Simplex.of(path[k], path[(k + 1) % path.length]));
      }
    }
    return edges;
  }

  private static double length(Chain chain, double[][] matrix) {
    return chain.terms().keySet().stream().mapToDouble(e -> matrix[e.vertex(0)][e.vertex(1)]).sum();
  }
}
