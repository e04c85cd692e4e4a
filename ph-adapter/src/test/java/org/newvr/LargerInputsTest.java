package org.newvr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.newvr.matrix.BoundaryMatrixReducer;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.Metric;
import org.newvr.space.PointCloud;
import org.newvr.space.SparseGraph;

/** The paths of the link sweep that inputs small enough for brute force never take. */
class LargerInputsTest {
  @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
  void batchesOfEdgesGiveTheBarsOfTheMatrixEngine(@ForAll long seed) {
    Random random = new Random(seed);
    Rips rips =
        Rips.ofDistances(Inputs.awkwardMatrix(random, 90))
            .maxHomologyDimension(1 + random.nextInt(2))
            .modulus(Inputs.prime(random))
            .threads(1 + random.nextInt(3));
    assertThat(rips.barcode())
        .isEqualTo(rips.engine(new BoundaryMatrixReducer()).edgeCollapse(false).barcode());
  }

  /** Thousands of events, whose boundaries are found in runs on all threads. */
  @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
  void aRandomMatrixHasTheBarsOfTheMatrixEngine(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] lower = new double[70][];
    Arrays.setAll(lower, i -> random.doubles(i).toArray());
    Rips rips =
        Rips.of(DistanceMatrix.ofLowerTriangle(lower))
            .maxHomologyDimension(2 + random.nextInt(2))
            .threshold(0.6)
            .modulus(Inputs.prime(random));
    assertThat(rips.threads(4).barcode())
        .isEqualTo(rips.engine(new BoundaryMatrixReducer()).barcode());
  }

  /** In dimension 2 the sweep goes through the whole filtration. */
  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void aPrefixOfTheFiltrationHasAllTheLoops(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points =
        random.nextBoolean()
            ? Inputs.lattice(random, 600, 2, random.nextBoolean() ? 25 : 10_000)
            : Inputs.sphere(random, 600, 3);
    double hole = random.nextBoolean() ? 0 : random.nextDouble();
    for (double[] point : points) {
      point[0] += Math.abs(point[0]) < hole && Math.abs(point[1]) < hole ? hole : 0;
    }
    Rips rips =
        Rips.of(PointCloud.of(points).withMetric(List.of(Metric.values()).get(random.nextInt(3))));
    Barcode loops = rips.barcode();
    Barcode whole = rips.maxHomologyDimension(2).barcode();
    assertThat(loops.bars(0)).isEqualTo(whole.bars(0));
    assertThat(loops.bars(1)).isEqualTo(whole.bars(1));
    assertThat(loops.isCutOff()).isFalse();
    assertThat(rips.maxHomologyDimension(0).barcode().bars()).isEqualTo(loops.bars(0));
  }

  /** So many points in dimension 4 would also overflow a key of 64 bits. */
  @Example
  void aLargeSparseGraphHasTheBarsOfItsComponents() {
    Random random = new Random(3);
    List<Integer> names = new ArrayList<>(IntStream.range(0, 20_000).boxed().toList());
    Collections.shuffle(names, random);
    List<double[]> edges = new ArrayList<>();
    List<Bar> expected = new ArrayList<>();
    int used = 0;
    while (used < 3000) {
      double[][] part = Inputs.awkwardMatrix(random, 11);
      for (int i = 0; i < part.length; i++) {
        for (int j = 0; j < i; j++) {
          edges.add(new double[] {names.get(used + i), names.get(used + j), part[i][j]});
        }
      }
      Arrays.stream(BruteForce.barcode(part, 4, Double.POSITIVE_INFINITY, 3))
          .forEach(bar -> expected.add(new Bar((int) bar[0], bar[1], bar[2])));
      used += part.length;
    }
    expected.addAll(
        Collections.nCopies(names.size() - used, new Bar(0, 0, Double.POSITIVE_INFINITY)));
    Collections.sort(expected);
    SparseGraph graph =
        SparseGraph.of(
            names.size(),
            edges.stream().mapToInt(edge -> (int) edge[0]).toArray(),
            edges.stream().mapToInt(edge -> (int) edge[1]).toArray(),
            edges.stream().mapToDouble(edge -> edge[2]).toArray());
    assertThat(Rips.of(graph).maxHomologyDimension(4).modulus(3).barcode().bars())
        .isEqualTo(expected);
  }

  @Example
  void tilesOfALargeCloudGiveTheBarsOfTheMatrixEngine() {
    Rips rips =
        Rips.of(Inputs.sphere(new Random(4), 8000, 3)).threshold(0.12).maxHomologyDimension(2);
    assertThat(rips.barcode()).isEqualTo(rips.engine(new BoundaryMatrixReducer()).barcode());
  }
}
