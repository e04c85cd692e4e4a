package org.newvr.distance;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.newvr.internal.work.Job;

/**
 * The Wasserstein distance of order 1 between diagrams whose bars are all born together, as those
 * of H0 are. It takes O(n log n) steps.
 *
 * <p>The bars are taken in order of length. The least cost so far is a convex function of how many
 * bars of one diagram still wait for partners, and it is enough to keep its slopes: for each
 * diagram, the prices at which it can give a partner to the next bar of the other.
 */
final class LineMatching {
  private double cost;

  /** One diagram's lengths, and its prices less the length at which they are taken. */
  private static final class Side {
    final double[] lengths;
    final PriorityQueue<Double> prices = new PriorityQueue<>();
    int done;

    Side(Diagram diagram) {
      lengths = new double[diagram.size()];
      Arrays.setAll(lengths, i -> diagram.deaths[i] - diagram.births[i]);
      Arrays.sort(lengths);
    }

    double next() {
      return done < lengths.length ? lengths[done] : Double.POSITIVE_INFINITY;
    }
  }

  private LineMatching() {}

  /** Returns whether all bars are born at 0, and no sum of their lengths can overflow. */
  static boolean suits(Diagram diagram) {
    return Arrays.stream(diagram.births).allMatch(birth -> birth == 0)
        && Arrays.stream(diagram.deaths).allMatch(death -> death < 1e290);
  }

  static double between(Diagram a, Diagram b, Job job) {
    LineMatching matching = new LineMatching();
    Side first = new Side(a);
    Side second = new Side(b);
    while (Math.min(first.next(), second.next()) < Double.POSITIVE_INFINITY) {
      job.checkpoint();
      if (first.next() == second.next()) {
        first.done++; // Equal bars can always be partners, and then add no rounding.
        second.done++;
      } else if (first.next() < second.next()) {
        matching.take(first, second);
      } else {
        matching.take(second, first);
      }
    }
    return matching.cost;
  }

  /** The bar takes the cheapest partner or the diagonal, and then offers to undo that choice. */
  private void take(Side own, Side other) {
    double length = own.lengths[own.done++];
    double paid = length / 2;
    if (!other.prices.isEmpty() && other.prices.element() + length < paid) {
      paid = other.prices.remove() + length;
      other.prices.add(-length / 2);
    }
    cost += paid;
    own.prices.add(-paid - length);
  }
}
