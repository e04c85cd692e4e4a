import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import edu.stanford.math.plex4.api.PersistenceAlgorithmInterface;
import edu.stanford.math.plex4.api.Plex4;
import edu.stanford.math.plex4.autogen.homology.IntAbsoluteHomology;
import edu.stanford.math.plex4.homology.barcodes.BarcodeCollection;
import edu.stanford.math.plex4.homology.barcodes.Interval;
import edu.stanford.math.plex4.homology.chain_basis.Simplex;
import edu.stanford.math.plex4.metric.impl.ExplicitMetricSpace;
import edu.stanford.math.plex4.streams.interfaces.AbstractFilteredStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.newvr.collapse.EdgeCollapse;
import org.newvr.complex.FilteredStream;
import org.newvr.javaplex.JavaPlex;
import org.newvr.oracle.BruteForce;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.run.InvalidInputException;
import org.newvr.space.PointCloud;

/** What a JavaPlex user writes. Each public method is a test. */
public class UserCode {
  private static final double[][] SQUARE = {{0, 0}, {3, 0}, {3, 4}, {0, 4}};
  private static final double[][] SPHERE = Inputs.sphere(new Random(1), 30, 3);

  public static void oneChangedLineGivesTheSameSimplicesWithExactValues() {
    AbstractFilteredStream<Simplex> before = Plex4.createVietorisRipsStream(SPHERE, 3, 1.5, 1000);
    AbstractFilteredStream<Simplex> after =
        JavaPlex.find().createVietorisRipsStream(SPHERE, 3, 1.5);
    assertThat(after.getSize()).isEqualTo(before.getSize());
    for (Simplex simplex : before) {
      assertThat(after.getFiltrationValue(simplex))
          .isCloseTo(before.getFiltrationValue(simplex), within(1.5 / 1000));
      assertThat(after.getDimension(simplex)).isEqualTo(before.getDimension(simplex));
      assertThat(after.getBoundary(simplex)).isEqualTo(before.getBoundary(simplex));
      assertThat(after.getBoundaryCoefficients(simplex))
          .isEqualTo(before.getBoundaryCoefficients(simplex));
    }
  }

  public static void itsAlgorithmsAcceptOurStream() {
    JavaPlex javaPlex = JavaPlex.find();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      double[][] matrix = Inputs.awkwardMatrix(random, 9);
      double threshold = Inputs.threshold(random, matrix);
      AbstractFilteredStream<Simplex> stream =
          javaPlex.createVietorisRipsStream(new ExplicitMetricSpace(matrix), 3, threshold);
      var algorithms = PersistenceAlgorithmInterface.getAllSimplicialAbsoluteHomologyAlgorithms(3);
      algorithms.add(Plex4.getModularSimplicialAlgorithm(3, 5));
      for (var algorithm : algorithms) { // So few points have no torsion.
        assertThat(
                javaPlex.toBarcode(algorithm.computeIntervals(stream), 2, PrimeField.Z2).toArray())
            .as("%s, seed %d", algorithm, seed)
            .isDeepEqualTo(BruteForce.barcode(matrix, 2, threshold, 2));
      }
    }
  }

  public static void annotatedIntervalsKeepTheirCycles() {
    AbstractFilteredStream<Simplex> stream = JavaPlex.find().createVietorisRipsStream(SQUARE, 2, 9);
    var algorithm = (IntAbsoluteHomology<Simplex>) Plex4.getModularSimplicialAlgorithm(2, 3);
    var intervals = algorithm.computeAnnotatedIntervals(stream);
    assertThat(intervals.getIntervalsAtDimension(1))
        .containsExactly(Interval.makeFiniteRightOpenInterval(4.0, 5.0));
    var cycle = intervals.getGeneratorsAtDimension(1).get(0);
    assertThat(cycle.size()).isEqualTo(4);
    for (int v = 0; v < 4; v++) {
      assertThat(cycle.containsObject(Simplex.makeSimplex(v, (v + 1) % 4))).isTrue();
    }
    assertThat(JavaPlex.find().toBarcode(intervals, 1, new PrimeField(3)).bars(1))
        .containsExactly(new Bar(1, 4, 5));
  }

  public static void relativeIntervalsKeepTheirOpenStart() {
    AbstractFilteredStream<Simplex> stream = JavaPlex.find().createVietorisRipsStream(SQUARE, 2, 9);
    BarcodeCollection<Double> intervals =
        PersistenceAlgorithmInterface.getIntSimplicialRelativeHomology(2).computeIntervals(stream);
    assertThat(intervals.getIntervalsAtDimension(0))
        .singleElement()
        .matches(Interval::isLeftInfinite);
    assertThatThrownBy(() -> JavaPlex.find().toBarcode(intervals, 1, PrimeField.Z2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no start");
  }

  public static void ourBarcodeEqualsItsCollectionAndComesBack() {
    JavaPlex javaPlex = JavaPlex.find();
    double[][] matrix = Inputs.euclidean(SPHERE);
    List<Bar> bars = new ArrayList<>();
    for (double[] row : BruteForce.barcode(matrix, 1, 1.2, 2)) {
      bars.add(new Bar((int) row[0], row[1], row[2]));
    }
    Barcode barcode = Barcode.of(bars, PrimeField.Z2, 1);
    BarcodeCollection<Double> ours = javaPlex.toBarcodeCollection(barcode);
    BarcodeCollection<Double> its =
        Plex4.getDefaultSimplicialAlgorithm(2)
            .computeIntervals(
                javaPlex.createVietorisRipsStream(new ExplicitMetricSpace(matrix), 2, 1.2));
    assertThat(ours).isEqualTo(its);
    assertThat(ours.getInfiniteIntervals().getBettiSequence()[0]).isEqualTo(1);
    assertThat(javaPlex.toBarcode(ours, 1, PrimeField.Z2)).isEqualTo(barcode);
  }

  public static void aCollapsedStreamIsSmallerAndHasTheSameIntervals() {
    JavaPlex javaPlex = JavaPlex.find();
    AbstractFilteredStream<Simplex> whole = javaPlex.createVietorisRipsStream(SPHERE, 3, 1.9);
    AbstractFilteredStream<Simplex> small =
        javaPlex.createVietorisRipsStream(EdgeCollapse.of(PointCloud.of(SPHERE), 1.9), 3, 1.9);
    assertThat(small.getSize()).isLessThan(whole.getSize() / 2);
    assertThat(Plex4.getDefaultSimplicialAlgorithm(3).computeIntervals(small))
        .isEqualTo(Plex4.getDefaultSimplicialAlgorithm(3).computeIntervals(whole));
  }

  public static void theStreamAnswersTheWholeInterface() {
    AbstractFilteredStream<Simplex> stream =
        JavaPlex.find()
            .toStream(FilteredStream.builder().add(1, 7).addWithFaces(2.5, 7, 9).build());
    stream.finalizeStream();
    List<Simplex> simplices = new ArrayList<>();
    stream.forEach(simplices::add);
    assertThat(simplices).hasToString("[[7], [9], [7,9]]");
    assertThat(simplices).isSortedAccordingTo(stream.getBasisComparator());
    assertThat(simplices).map(stream::getFiltrationIndex).containsExactly(0, 1, 1);
    assertThat(simplices).map(stream::getFiltrationValue).containsExactly(1.0, 2.5, 2.5);
    assertThat(stream.spliterator().tryAdvance(simplices::add)).isTrue();
    assertThat(stream.isFinalized()).isTrue();
    assertThat(stream.getMinimumFiltrationIndex()).isZero();
    assertThat(stream.getMaximumFiltrationIndex()).isOne();
    assertThat(stream.containsElement(Simplex.makeSimplex(9, 7))).isTrue();
    for (int[] absent : new int[][] {{}, {8}, {-1}, {7, 7}, {7, 9, 10}}) {
      assertThat(stream.containsElement(new Simplex(absent))).isFalse();
    }
    assertThatThrownBy(() -> stream.getFiltrationIndex(Simplex.makeSimplex(8)))
        .hasMessageContaining("[8] is not in the stream");
    assertThat(List.of(stream).contains(stream)).isTrue();
  }

  public static void anInterruptStopsItsAlgorithm() {
    AbstractFilteredStream<Simplex> stream = JavaPlex.find().createVietorisRipsStream(SQUARE, 2, 9);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Plex4.getDefaultSimplicialAlgorithm(2).computeIntervals(stream))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  public static void wrongArgumentsAreNamed() {
    JavaPlex javaPlex = JavaPlex.find();
    assertThatThrownBy(() -> javaPlex.createVietorisRipsStream(new int[2][2], 2, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("int[][]");
    assertThatThrownBy(() -> javaPlex.toBarcode("bars", 1, PrimeField.Z2))
        .isInstanceOf(InvalidInputException.class);
    double[][] broken = {{0, Double.NaN}, {Double.NaN, 0}};
    assertThatThrownBy(
            () -> javaPlex.createVietorisRipsStream(new ExplicitMetricSpace(broken), 1, 1))
        .hasMessageContaining("NaN");
  }
}
