package org.newvr.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.newvr.internal.homology.Persistence;
import org.newvr.internal.homology.Trace;
import org.newvr.internal.method.Methods;
import org.newvr.internal.work.Job;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.space.MetricSpace;

/**
 * A barcode that can say where each of its bars is. Cycles are computed when asked for, so this
 * keeps the memory of the computation. Threads may share it.
 *
 * <pre>{@code
 * Representative loop = Rips.of(points).representatives().longest(1, 1).get(0);
 * int[] pointsOnTheLoop = loop.cycle().vertices();
 * }</pre>
 */
public final class Representatives {
  private final Barcode barcode;
  private final List<Representative> all;

  private Representatives(Persistence persistence, Execution execution) {
    barcode = persistence.barcode();
    List<Representative> list = new ArrayList<>();
    for (Trace trace : Trace.allOf(persistence)) {
      list.add(new Representative(trace, barcode.field(), execution));
    }
    all = List.copyOf(list);
  }

  /** Computes the bars of a space. {@code Rips.representatives()} is the short way to call it. */
  public static Representatives of(
      MetricSpace space,
      int maxHomologyDimension,
      double threshold,
      PrimeField field,
      Execution execution) {
    return Job.run(
        execution,
        job ->
            new Representatives(
                Methods.persistence(space, maxHomologyDimension, threshold, field, job),
                execution));
  }

  /** Returns the barcode. */
  public Barcode barcode() {
    return barcode;
  }

  /** Returns one representative for each bar, in the order of the barcode. */
  public List<Representative> all() {
    return all;
  }

  /** Returns those of the longest bars of a dimension, the longest first. */
  public List<Representative> longest(int dimension, int count) {
    if (count < 0) {
      throw new InvalidInputException("The count must be at least 0, not " + count + ".");
    }
    return all.stream()
        .filter(each -> each.bar().dimension() == dimension)
        .sorted(Comparator.comparingDouble(each -> -each.bar().length()))
        .limit(count)
        .toList();
  }

  @Override
  public String toString() {
    return barcode.toString();
  }
}
