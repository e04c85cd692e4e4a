package org.newvr;

import java.math.BigInteger;
import java.nio.file.Path;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.newvr.complex.FilteredStream;
import org.newvr.complex.NewVr;
import org.newvr.complex.Purpose;
import org.newvr.complex.SimplexTree;
import org.newvr.cycles.Representatives;
import org.newvr.euler.Euler;
import org.newvr.euler.EulerCurve;
import org.newvr.internal.collapse.Collapsed;
import org.newvr.internal.graph.EnclosingRadius;
import org.newvr.internal.graph.Prefixes;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.method.Methods;
import org.newvr.internal.sparse.SparseRips;
import org.newvr.internal.work.Arguments;
import org.newvr.internal.work.Job;
import org.newvr.io.DataReader;
import org.newvr.loops.Loops;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.Guarantee;
import org.newvr.persistence.PersistenceAdapter;
import org.newvr.persistence.PrimeField;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.run.ProgressListener;
import org.newvr.run.TooLargeException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

/**
 * The Vietoris-Rips filtration of some data, and the way to everything computed from it.
 *
 * <pre>{@code
 * Barcode bars = Rips.of(points).maxHomologyDimension(2).barcode();
 * EulerCurve curve = Rips.of(points).threshold(1.5).eulerCurve();
 * }</pre>
 *
 * <p>The defaults are homology in dimensions 0 and 1, no threshold, the field Z/2, the built-in
 * engine and every core. A {@code Rips} is immutable: each option returns a new one, and nothing is
 * computed until a result is asked for.
 *
 * <p>Bad input throws {@link InvalidInputException}, and work that does not fit in memory {@link
 * org.newvr.run.TooLargeException}. Interrupting the calling thread stops any computation with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Rips {
  private static final String APPROXIMATION_MAY_FIT =
      " An approximation with a guarantee may fit: try --approximate 0.5, or Rips.approximate(0.5).";

  private final MetricSpace space;
  private final int maxHomologyDimension;
  private final double threshold;
  private final PrimeField field;
  private final Execution execution;
  private final @Nullable PersistenceAdapter engine;
  private final boolean edgeCollapse;
  private final double epsilon;

  private Rips(
      MetricSpace space,
      int maxHomologyDimension,
      double threshold,
      PrimeField field,
      Execution execution,
      @Nullable PersistenceAdapter engine,
      boolean edgeCollapse,
      double epsilon) {
    this.space = space;
    this.maxHomologyDimension = maxHomologyDimension;
    this.threshold = threshold;
    this.field = field;
    this.execution = execution;
    this.engine = engine;
    this.edgeCollapse = edgeCollapse;
    this.epsilon = epsilon;
  }

  /** Starts from a cloud with any metric, a distance matrix or a sparse graph. */
  public static Rips of(MetricSpace space) {
    return new Rips(
        space, 1, Double.POSITIVE_INFINITY, PrimeField.Z2, Execution.defaults(), null, true, 0);
  }

  /** Starts from points, one to a row, with the Euclidean metric. */
  public static Rips of(double[][] points) {
    return of(PointCloud.of(points));
  }

  /** Starts from points, one to a row, with the Euclidean metric. */
  public static Rips of(RealMatrix points) {
    return of(PointCloud.of(points));
  }

  /** Starts from a file. Use {@link DataReader} to see or overrule what was guessed about it. */
  public static Rips of(Path file) {
    return of(DataReader.create().read(file).space());
  }

  /** Starts from a square matrix of distances, in which infinity means no edge. */
  public static Rips ofDistances(double[][] distances) {
    return of(DistanceMatrix.of(distances));
  }

  /** Starts from a square matrix of distances, in which infinity means no edge. */
  public static Rips ofDistances(RealMatrix distances) {
    return of(DistanceMatrix.of(distances));
  }

  /** Sets the highest dimension of the bars: 0 for components, 1 for loops, 2 for voids. */
  public Rips maxHomologyDimension(int dimension) {
    Arguments.checkHomologyDimension(dimension);
    return new Rips(space, dimension, threshold, field, execution, engine, edgeCollapse, epsilon);
  }

  /** Sets the last scale: an edge is present if its length is at most this. */
  public Rips threshold(double scale) {
    RankedGraph.checkThreshold(scale);
    return new Rips(
        space, maxHomologyDimension, scale + 0.0, field, execution, engine, edgeCollapse, epsilon);
  }

  /** Sets the field of coefficients to the integers modulo a prime. */
  public Rips modulus(int prime) {
    PrimeField chosen = new PrimeField(prime);
    return new Rips(
        space, maxHomologyDimension, threshold, chosen, execution, engine, edgeCollapse, epsilon);
  }

  /** Sets the most threads to use. No result depends on it. */
  public Rips threads(int count) {
    return execution(execution.withThreads(count));
  }

  /** Sets who hears how far a computation is. */
  public Rips progress(ProgressListener listener) {
    return execution(execution.withProgress(listener));
  }

  /** Sets the threads and the listener at once. */
  public Rips execution(Execution chosen) {
    return new Rips(
        space, maxHomologyDimension, threshold, field, chosen, engine, edgeCollapse, epsilon);
  }

  /**
   * Has {@link #barcode} build the complex and hand it to an adapter, in place of the default
   * engine.
   */
  public Rips engine(PersistenceAdapter adapter) {
    return new Rips(
        space, maxHomologyDimension, threshold, field, execution, adapter, edgeCollapse, epsilon);
  }

  /** Sets whether an {@link #engine} gets a smaller complex with the same bars. On by default. */
  public Rips edgeCollapse(boolean on) {
    return new Rips(space, maxHomologyDimension, threshold, field, execution, engine, on, epsilon);
  }

  /**
   * Lets {@link #barcode} give bars whose ends are up to {@code 1 + relativeError} times the true
   * ones. That makes H2 and above of a large cloud feasible with no threshold. The result has a
   * {@link Barcode#guarantee}. Euler curves, counts and complexes stay exact.
   *
   * @param relativeError such as 0.5; or 0, the default, for the exact barcode
   * @throws InvalidInputException if the data is a sparse graph, or has births or the cosine
   *     distance. Other distances that break the triangle inequality are refused by {@code
   *     barcode()}.
   */
  public Rips approximate(double relativeError) {
    if (!(relativeError >= 0) || Double.isInfinite(relativeError)) {
      throw new InvalidInputException(
          "The error of an approximation must be finite and at least 0, not "
              + relativeError
              + ".");
    }
    if (relativeError > 0) {
      SparseRips.requireSuitable(space);
    }
    return new Rips(
        space,
        maxHomologyDimension,
        threshold,
        field,
        execution,
        engine,
        edgeCollapse,
        relativeError);
  }

  /** Returns the data. */
  public MetricSpace space() {
    return space;
  }

  /** Computes the persistence barcode. */
  public Barcode barcode() {
    if (epsilon > 0) {
      return approximateBarcode();
    }
    try {
      return exactBarcode();
    } catch (TooLargeException e) {
      if (maxHomologyDimension < 2 || !SparseRips.suits(space)) {
        throw e;
      }
      throw new TooLargeException(e.getMessage() + APPROXIMATION_MAY_FIT, e);
    }
  }

  private Barcode approximateBarcode() {
    // Up to H1 the default engine is quicker than an approximation, which is then only checked.
    boolean isExact =
        epsilon < SparseRips.LEAST_EPSILON || (engine == null && maxHomologyDimension < 2);
    if (isExact) {
      SparseRips.requireMetric(space, execution);
      return exactBarcode().withGuarantee(new Guarantee(epsilon, Double.POSITIVE_INFINITY));
    }
    SparseRips.Result sparse =
        Job.run(execution, job -> new SparseRips(space, epsilon, job).upTo(threshold));
    Barcode bars =
        new Rips(
                sparse.graph(),
                maxHomologyDimension,
                threshold,
                field,
                execution,
                engine,
                edgeCollapse,
                0)
            .exactBarcode();
    boolean cutOff =
        Job.run(execution, job -> EnclosingRadius.isCutOff(space, threshold / (1 + epsilon), job));
    return bars.withThreshold(threshold, cutOff)
        .withGuarantee(new Guarantee(epsilon, sparse.exactBelow()));
  }

  private Barcode exactBarcode() {
    if (engine != null) {
      return edgeCollapse ? ofCollapsedComplex(engine) : ofWholeComplex(engine);
    }
    return Job.run(
        execution, job -> Methods.barcode(space, maxHomologyDimension, threshold, field, job));
  }

  private Barcode ofCollapsedComplex(PersistenceAdapter adapter) {
    Collapsed small = Job.run(execution, job -> Collapsed.of(space, threshold, job));
    FilteredStream stream = stream(small.graph(), threshold);
    return adapter
        .compute(stream, maxHomologyDimension, field, execution)
        .withThreshold(threshold, small.isCutOff());
  }

  private Barcode ofWholeComplex(PersistenceAdapter adapter) {
    Prefixes whole = Job.run(execution, job -> new Prefixes(space, threshold, false, job));
    FilteredStream stream = stream(space, whole.limit());
    return adapter
        .compute(stream, maxHomologyDimension, field, execution)
        .withThreshold(threshold, !whole.endsInCone() && stream.isCutOff());
  }

  private FilteredStream stream(MetricSpace source, double scale) {
    int maxSimplexDimension = Math.min(maxHomologyDimension, source.size()) + 1;
    return NewVr.build(source, maxSimplexDimension, scale, Purpose.BARCODE, execution).stream(
        execution);
  }

  /** Computes the barcode, ready to give the cycle of any bar. */
  public Representatives representatives() {
    if (epsilon > 0) {
      throw new InvalidInputException(
          "Cycles and loops need the exact barcode. Leave out the approximation.");
    }
    return Representatives.of(space, maxHomologyDimension, threshold, field, execution);
  }

  /** Computes the barcode, ready to give short loops and angles for H1 bars. */
  public Loops loops() {
    return Loops.of(space, representatives(), execution);
  }

  /** Computes the Euler curve of the whole complex, with its simplices of every dimension. */
  public EulerCurve eulerCurve() {
    return Euler.curve(space, threshold, execution);
  }

  /** Computes the Euler curve of the simplices up to a dimension. */
  public EulerCurve eulerCurve(int maxSimplexDimension) {
    return Euler.curve(space, threshold, maxSimplexDimension, execution);
  }

  /** Counts the simplices of each dimension from 0 at the threshold, without building them. */
  public BigInteger[] simplexCounts(int maxSimplexDimension) {
    return Euler.simplexCounts(space, threshold, maxSimplexDimension, execution);
  }

  /** Builds the complex up to a dimension, by New-VR. */
  public SimplexTree complex(int maxSimplexDimension) {
    return NewVr.build(space, maxSimplexDimension, threshold, execution);
  }

  @Override
  public String toString() {
    return "Rips filtration of "
        + space
        + (threshold < Double.POSITIVE_INFINITY ? " up to " + threshold : "")
        + ", to H"
        + maxHomologyDimension
        + " over "
        + field;
  }
}
