package org.newvr.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.run.TooLargeException;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;
import org.newvr.space.SparseGraph;

class NewVrTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Execution threads(int count) {
    return Execution.defaults().withThreads(count);
  }

  @Test
  void buildsWhatTheDefinitionGives() {
    for (int seed = 0; seed < 300; seed++) {
      Case c = Case.awkward(new Random(seed), 12);
      SimplexTree tree =
          NewVr.build(c.space(), c.dimension(), c.threshold(), threads(1 + seed % 3));
      assertEquals(c.cells(), Case.cells(tree.stream()), "seed " + seed);
    }
  }

  /** Rows of several words; up to 256 points or when dense in one table, else in one a root. */
  @ParameterizedTest
  @CsvSource({
    "64, .4, 9",
    "65, .4, 3",
    "129, .25, 9",
    "200, .15, 4",
    "300, .07, 9",
    "66, .5, 2",
    "260, .13, 3"
  })
  void buildsRandomGraphsOnAnyNumberOfThreads(int n, double p, int dimension) {
    Random random = new Random(n);
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i] = random.nextDouble() < p ? random.nextInt(50) : INF;
      }
    }
    Case c = Case.of(random, matrix, dimension, 47);
    for (int count : new int[] {1, 3}) {
      assertEquals(
          c.cells(), Case.cells(NewVr.build(c.space(), dimension, 47, threads(count)).stream()));
    }
  }

  @Test
  void keepsTheUsersNumbersForACloud() {
    double[][] points = Inputs.lattice(new Random(1), 400, 3, 12);
    assertEquals(
        BruteForce.filtration(Inputs.euclidean(points), 4, 2),
        Case.cells(NewVr.build(PointCloud.of(points), 4, 2).stream()));
  }

  @Test
  void visitsInLexicographicOrderWhateverTheVisitorDoesToTheArray() {
    for (int seed = 0; seed < 100; seed++) {
      Case c = Case.awkward(new Random(seed), 11);
      List<Cell> expected = new ArrayList<>(c.cells());
      expected.sort(Comparator.comparing(cell -> Case.simplex(cell).vertices(), Arrays::compare));
      List<Cell> seen = new ArrayList<>();
      SimplexVisitor collect =
          (vertices, value) -> {
            seen.add(Case.cell(vertices, value));
            Arrays.fill(vertices, -1);
          };
      NewVr.visit(c.space(), c.dimension(), c.threshold(), collect);
      assertEquals(expected, seen, "seed " + seed);
      seen.clear();
      c.tree().forEach(collect);
      assertEquals(expected, seen, "seed " + seed);
    }
  }

  @Test
  void expandsATreeToWhatBuildGives() {
    for (int seed = 0; seed < 50; seed++) {
      Case c = Case.awkward(new Random(seed), 11);
      if (c.dimension() >= 2) {
        SimplexTree low = NewVr.build(c.space(), 1 + seed % 2, c.threshold());
        List<Cell> before = Case.cells(low.stream());
        assertEquals(c.cells(), Case.cells(NewVr.expand(low, c.dimension()).stream()));
        assertEquals(before, Case.cells(low.stream()));
      }
    }
  }

  /** A cycle, and hubs that are joined to each other and to all of it, in three places. */
  @Test
  void buildsRoundHubsWithMoreNeighboursThanATableHolds() {
    int n = 6000;
    int[] hubs = {0, 1, n / 2};
    int[] rim = new Random(2).ints(2, n).filter(v -> v != n / 2).distinct().limit(n - 3).toArray();
    int[] from = new int[4 * rim.length + 3];
    int[] to = new int[from.length];
    for (int k = 0; k < 4 * rim.length; k++) {
      from[k] = rim[k / 4];
      to[k] = k % 4 < 3 ? hubs[k % 4] : rim[(k / 4 + 1) % rim.length];
    }
    for (int k = 0; k < 3; k++) {
      from[4 * rim.length + k] = hubs[k];
      to[4 * rim.length + k] = hubs[(k + 1) % 3];
    }
    SparseGraph graph = SparseGraph.of(n, from, to, new Random(3).doubles(to.length).toArray());
    long m = rim.length;
    for (int count : new int[] {1, 3}) {
      SimplexTree tree = NewVr.build(graph, Integer.MAX_VALUE, INF, threads(count));
      // The join of a triangle and a cycle: (1 + x)^3 (1 + m x + m x^2).
      assertThat(tree.sizes()).containsExactly(m + 3, 4 * m + 3, 6 * m + 1, 4 * m, m);
      tree.forEach((vertices, value) -> assertEquals(diameter(graph, vertices), value));
    }
    long[] visited = {0};
    NewVr.visit(graph, 9, INF, (v, value) -> visited[0] += value == diameter(graph, v) ? 1 : 0);
    assertEquals(16 * m + 7, visited[0]);
  }

  @Test
  void fillsLayersOfSeveralPages() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(4), 470, 3));
    SimplexTree tree = NewVr.build(cloud, 2, INF, threads(2));
    assertThat(tree.sizes()).containsExactly(470, 470 * 469 / 2, 470L * 469 * 468 / 6);
    Random random = new Random(5);
    for (int i = 0; i < 2000; i++) {
      int[] vertices = random.ints(i % 2 * 300, 470).distinct().limit(3).toArray();
      assertEquals(diameter(cloud, vertices), tree.value(Simplex.of(vertices)));
    }
  }

  private static double diameter(MetricSpace space, int[] vertices) {
    double diameter = 0;
    for (int a : vertices) {
      for (int b : vertices) {
        diameter = Math.max(diameter, space.distance(a, b));
      }
    }
    return diameter;
  }

  @Test
  void refusesWhatMakesNoSense() {
    PointCloud cloud = PointCloud.of(new double[70][1]);
    assertThatThrownBy(() -> NewVr.build(cloud, -1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> NewVr.build(cloud, 0, Double.NaN)).hasMessageContaining("threshold");
    assertThatThrownBy(() -> NewVr.expand(NewVr.build(cloud, 0), 2))
        .hasMessageContaining("Build it");
    assertThatThrownBy(() -> NewVr.expand(NewVr.build(cloud, 2), 1))
        .hasMessageContaining("Build it");
    assertThatThrownBy(() -> NewVr.visit(cloud, 69, INF, (vertices, value) -> {}))
        .isInstanceOf(TooLargeException.class);
  }
}
