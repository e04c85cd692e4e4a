package org.newvr.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.newvr.Rips;
import org.newvr.complex.Simplex;
import org.newvr.cycles.Representative;
import org.newvr.cycles.Representatives;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.Inputs;
import org.newvr.run.InvalidInputException;

class CircularCoordinatesTest {
  @Property(seed = "1", tries = 150)
  void solveTheLeastSquaresProblem(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix = Inputs.awkwardMatrix(random, 16);
    Rips rips = Rips.ofDistances(matrix).modulus(47);
    Representatives representatives = rips.representatives();
    Loops loops = Loops.of(rips.space(), representatives);
    for (Representative hole : representatives.longest(1, 3)) {
      double scale = random.nextBoolean() ? hole.bar().birth() : Math.nextDown(hole.bar().death());
      double[] f = leastSquares(matrix, scale, hole);
      double[] angles = loops.circularCoordinates(hole, scale);
      int root = hole.birthSimplex().vertex(0);
      assertThat(angles[root]).isZero();
      for (int a = 0; a < angles.length; a++) {
        if (!Double.isNaN(angles[a])) {
          assertThat(angles[a]).isNotNegative().isLessThan(1);
          assertThat(gap(angles[a], f[a] - f[root])).isLessThan(1e-8);
        }
        for (int b = 0; b < a; b++) {
          assertThat(matrix[a][b] > scale || Double.isNaN(angles[a]) == Double.isNaN(angles[b]))
              .isTrue();
        }
      }
    }
  }

  @Property(seed = "2", tries = 30)
  void followTheAngleOfANoisyRingInAnyField(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = Shapes.ring(random, 120, 0.2);
    assertGoesRoundOnce(anglesOfLongest(Rips.of(points).modulus(Inputs.prime(random))), 120, 0.1);
  }

  @Test
  void areEvenOnARegularPolygonAndMissingFarFromIt() {
    double[][] points = Arrays.copyOf(Shapes.ring(new Random(3), 30, 0), 31);
    points[30] = new double[] {9, 9};
    double[] angles = anglesOfLongest(Rips.of(points).threshold(0.7));
    assertGoesRoundOnce(angles, 30, 1e-9);
    assertThat(angles[30]).isNaN();
  }

  @Test
  void refuseTheTorsionOfTheProjectivePlane() {
    Set<Simplex> faces = new TreeSet<>();
    for (int i = 0; i < 5; i++) {
      for (Simplex triangle :
          List.of(Simplex.of(5, i, (i + 1) % 5), Simplex.of(i, (i + 1) % 5, (i + 3) % 5))) {
        faces.add(triangle);
        faces.addAll(triangle.facets());
        triangle.facets().forEach(edge -> faces.addAll(edge.facets()));
      }
    }
    List<Simplex> points = new ArrayList<>(faces); // The barycentric subdivision is a flag complex.
    double[][] matrix = new double[points.size()][points.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        int[] larger = points.get(i).vertices();
        boolean isFace =
            Arrays.stream(points.get(j).vertices())
                .allMatch(v -> Arrays.binarySearch(larger, v) >= 0);
        matrix[i][j] = isFace ? 1 : 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    assertThatThrownBy(() -> anglesOfLongest(Rips.ofDistances(matrix)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Z/2", "does not lift", "another modulus");
  }

  @Test
  void refuseAScaleOutsideTheBarOrPastTheThreshold() {
    Rips whole = Rips.of(Shapes.ring(new Random(4), 30, 0));
    for (Rips rips : List.of(whole, whole.threshold(1))) {
      Representatives representatives = rips.representatives();
      Representative hole = representatives.longest(1, 1).get(0);
      Loops loops = Loops.of(rips.space(), representatives);
      for (double scale : new double[] {0.1, Math.min(hole.bar().death(), 1.9), Double.NaN}) {
        assertThatThrownBy(() -> loops.circularCoordinates(hole, scale))
            .isInstanceOf(InvalidInputException.class)
            .hasMessageContaining("outside the bar");
      }
    }
  }

  private static double[] anglesOfLongest(Rips rips) {
    Loops loops = rips.loops();
    return loops.circularCoordinates(loops.representatives().longest(1, 1).get(0));
  }

  private static void assertGoesRoundOnce(double[] angles, int count, double tolerance) {
    double way = Math.signum(Math.IEEEremainder(angles[count / 4] - angles[0], 1));
    for (int i = 0; i < count; i++) {
      assertThat(gap(angles[i] - angles[0], way * i / count)).isLessThan(tolerance);
    }
  }

  /** Minimises z + df with a dense matrix of one row an edge, and z the residues nearest zero. */
  private static double[] leastSquares(double[][] matrix, double scale, Representative hole) {
    List<BruteForce.Cell> edges =
        BruteForce.filtration(matrix, 1, scale).stream().filter(c -> c.dimension() == 1).toList();
    RealMatrix coboundary = new Array2DRowRealMatrix(edges.size(), matrix.length);
    RealVector minusZ = new ArrayRealVector(edges.size());
    for (int row = 0; row < edges.size(); row++) {
      int a = edges.get(row).vertices().get(0);
      int b = edges.get(row).vertices().get(1);
      coboundary.setEntry(row, a, -1);
      coboundary.setEntry(row, b, 1);
      int residue = hole.cocycle().terms().getOrDefault(Simplex.of(a, b), 0);
      minusZ.setEntry(row, -Math.IEEEremainder(residue, 47));
    }
    return new SingularValueDecomposition(coboundary).getSolver().solve(minusZ).toArray();
  }

  private static double gap(double angle, double other) {
    return Math.abs(Math.IEEEremainder(angle - other, 1));
  }
}
