package org.newvr.benchmarks.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.newvr.complex.NewVr;
import org.newvr.oracle.BruteForce;
import org.newvr.space.SparseGraph;

class AlgorithmTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(seed = "1", tries = 400)
  void allGiveTheCliqueComplex(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 11) int n,
      @ForAll @IntRange(max = 10) int tenths,
      @ForAll @IntRange(max = 6) int dimension) {
    Random random = new Random(seed);
    Graph graph = Graph.random(n, tenths / 10.0, random);
    SparseGraph weighted = graph.weighted(random);
    double[][] matrix = new double[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        matrix[u][v] = weighted.distance(u, v);
      }
    }
    List<List<Integer>> cliques =
        BruteForce.filtration(matrix, dimension, 1).stream()
            .map(BruteForce.Cell::vertices)
            .toList();
    for (Algorithm algorithm : Algorithm.values()) {
      assertThat(simplices(algorithm.build(graph, dimension).tree(), dimension))
          .as(algorithm.name())
          .containsExactlyInAnyOrderElementsOf(cliques);
    }
  }

  @Example
  void allAgreeWithTheLibraryOnAGraphOfTheGrid() {
    Graph graph = GridBenchmark.graphs(100, 0.4, 1).get(0);
    List<List<Integer>> first = simplices(Algorithm.NEW_VR.build(graph, 6).tree(), 6);
    for (Algorithm algorithm : Algorithm.values()) {
      assertThat(simplices(algorithm.build(graph, 6).tree(), 6)).isEqualTo(first);
    }
    assertThat(NewVr.build(graph.weighted(new Random(1)), 6, NONE).size()).isEqualTo(first.size());
  }

  /** In the paper's figure, vertex 2 has upper neighbours 3 to 10 and the one later sibling 10. */
  @Example
  void lookUpSavesSevenComparisonsOnThePapersFigure() {
    boolean[][] table = new boolean[11][11];
    Arrays.fill(table[2], 3, 11, true);
    List<Long> comparisons = new ArrayList<>();
    for (Algorithm algorithm : List.of(Algorithm.NEW_VR, Algorithm.INCREMENTAL_VR)) {
      ChildSearch search = algorithm.search();
      assertThat(search.find(new Graph(table), 2, new int[] {10}, 0, 1, new int[1])).isOne();
      comparisons.add(search.comparisons);
    }
    assertThat(comparisons).containsExactly(1L, 8L);
  }

  @Property(seed = "2", tries = 50)
  void simplifiedLookUpAsksOnceAboutEachPairOfSiblings(@ForAll long seed) {
    Graph graph = Graph.random(30, 0.5, new Random(seed));
    long pairs = 0;
    for (int u = 0; u < graph.size(); u++) {
      long siblings = graph.upperNeighbors(u).length;
      pairs += siblings * (siblings - 1) / 2;
    }
    assertThat(Algorithm.SIMPLIFIED_NEW_VR.build(graph, 2).comparisons(1)).isEqualTo(pairs);
    assertThat(Algorithm.NEW_VR.build(graph, 2).comparisons(1)).isLessThanOrEqualTo(pairs);
  }

  private static List<List<Integer>> simplices(CliqueTree tree, int dimension) {
    List<List<Integer>> all = new ArrayList<>();
    for (int layer = 0; layer <= dimension; layer++) {
      int[] vertices = new int[layer + 1];
      for (int node = 0; node < tree.size(layer); node++) {
        tree.simplex(layer, node, vertices);
        all.add(Arrays.stream(vertices).boxed().toList());
      }
    }
    return all;
  }
}
