package org.newvr.internal.sparse;

import java.util.Locale;
import org.newvr.internal.work.Job;
import org.newvr.run.InvalidInputException;

/**
 * Checks a matrix, or a metric of the user's, on just the triangles that the guarantee rests on:
 * those of a point, a point that stands in for it at some scale, and any third. That takes about
 * n^2 log n steps, where all triangles would take n^3.
 */
final class TriangleInequality {
  /** A side may be longer than the other two by this share, which is put down to rounding. */
  static final double TOLERANCE = 2e-6;

  private final GreedyOrder order;
  private final int point;
  private final double[] row;

  private TriangleInequality(GreedyOrder order, int point) {
    this.order = order;
    this.point = point;
    row = new double[order.labels.length];
    for (int other = 0; other < row.length; other++) {
      row[other] = other == point ? 0 : order.distance(point, other);
    }
  }

  /** Takes, for each point, the earlier one that takes over its edges, or else itself. */
  static void require(GreedyOrder order, int[] heirs, Job job) {
    job.forEach(
        "Checking triangles",
        order.labels.length,
        (worker, point) -> {
          TriangleInequality check = new TriangleInequality(order, point);
          check.requireOfEachNearest();
          if (point < heirs.length && heirs[point] != point) {
            check.requireOf(heirs[point]);
          }
        });
  }

  private void requireOfEachNearest() {
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < Math.min(point, order.size()); other++) {
      if (row[other] < least) {
        least = row[other];
        requireOf(other);
      }
    }
  }

  private void requireOf(int standIn) {
    for (int third = 0; third < row.length; third++) {
      double direct = third == standIn ? 0 : order.distance(standIn, third);
      if (direct > (row[standIn] + row[third]) * (1 + TOLERANCE)) {
        throw new InvalidInputException(
            String.format(
                Locale.ROOT,
                "These distances break the triangle inequality, so an approximation would have no"
                    + " guarantee: points %d and %d are %s apart, but only %s by way of point %d"
                    + " (all counted from 0). Compute the exact barcode instead.",
                order.labels[standIn],
                order.labels[third],
                direct,
                row[standIn] + row[third],
                order.labels[point]));
      }
    }
  }
}
