package org.newvr.internal.cliques;

import static org.newvr.internal.cliques.Subgraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.link.Link;
import org.newvr.internal.work.Job;

/**
 * Finds the clique polynomial C of a link, whose coefficient of x^k is the number of cliques of k
 * vertices, up to a degree. For one thread.
 *
 * <p>For a pivot p that misses v1, v2, ..., C(S) is (1 + x) C(link of p), plus x C(link of vi in S
 * less the v before it) for each i (Jain and Seshadhri, "The power of pivoting for exact clique
 * counting"). C is also the product over the components of the complement.
 */
final class CliquePolynomial {
  /** Up to this degree the coefficients are 1 and the numbers of vertices and edges. */
  private static final int PLAIN_DEGREE = 2;

  private final Subgraph graph = new Subgraph();
  private final List<Polynomial> spares = new ArrayList<>();
  private final int maxDegree;
  private final Job job;
  private @Nullable Polynomial[] simplices = new Polynomial[0];

  CliquePolynomial(int maxDegree, Job job) {
    this.maxDegree = maxDegree;
    this.job = job;
  }

  /** Returns the polynomial of a link. It holds until the next call. */
  Polynomial of(Link link) {
    Polynomial result = spare(0);
    long[] set = link.vertices();
    if (maxDegree <= PLAIN_DEGREE) {
      result.setCounts(link.size(set), maxDegree < PLAIN_DEGREE ? 0 : edges(link, set), maxDegree);
    } else {
      graph.load(link, set);
      expand(graph.all(graph.slot(0)), maxDegree, result, 1);
    }
    return result;
  }

  private long edges(Link link, long[] set) {
    job.checkpoint();
    long ends = 0;
    for (int v = link.first(set); v != Link.NONE; v = link.next(set, v)) {
      ends += link.degree(set, v);
    }
    return ends / 2;
  }

  /** Finds C(set) and spoils the set. Sets and polynomials from the free slot on are unused. */
  private void expand(long[] set, int degree, Polynomial result, int freeSlot) {
    int size = graph.count(set);
    if (degree <= PLAIN_DEGREE) {
      result.setCounts(size, pairs(size) - graph.countMissingEdges(set), degree);
      return;
    }
    int apexes = 0;
    int pivot = NONE;
    int fewest = Integer.MAX_VALUE;
    long missingEnds = 0;
    for (int v = graph.next(set, 0); v != NONE; v = graph.next(set, v + 1)) {
      int missed = graph.countMissed(set, v);
      missingEnds += missed;
      if (missed == 0) {
        apexes++;
        Subgraph.remove(set, v);
      } else if (missed < fewest) {
        fewest = missed;
        pivot = v;
      }
    }
    int rest = size - apexes;
    long edges = pairs(rest) - missingEnds / 2;
    if (edges < 3) { // Too few for a triangle.
      result.setCounts(rest, edges, degree);
    } else {
      factorOrPivot(set, pivot, degree, result, freeSlot);
    }
    if (apexes > 0) {
      result.multiply(simplex(apexes), degree);
    }
  }

  private static long pairs(int vertices) {
    return vertices * (vertices - 1L) / 2;
  }

  private void factorOrPivot(long[] set, int pivot, int degree, Polynomial result, int freeSlot) {
    job.checkpoint();
    long[] factor = graph.slot(freeSlot);
    Polynomial part = spare(freeSlot);
    if (graph.splitFactor(set, factor)) {
      expand(factor, degree, result, freeSlot + 1);
      for (boolean more = true; more; ) {
        more = graph.splitFactor(set, factor);
        expand(factor, degree, part, freeSlot + 1);
        result.multiply(part, degree);
      }
      return;
    }
    long[] around = set;
    expand(graph.neighbors(factor, pivot, around), degree, result, freeSlot + 1);
    result.multiplyByCone(degree);
    for (int v; (v = graph.firstMissed(factor, pivot)) != NONE; Subgraph.remove(factor, v)) {
      expand(graph.neighbors(factor, v, around), degree - 1, part, freeSlot + 1);
      result.add(part, 1);
    }
  }

  /** Returns the polynomial of a complete graph. */
  private Polynomial simplex(int vertices) {
    if (vertices >= simplices.length) {
      simplices = Arrays.copyOf(simplices, 2 * vertices);
    }
    Polynomial known = simplices[vertices];
    if (known == null) {
      simplices[vertices] = known = Polynomial.binomials(vertices, maxDegree);
    }
    return known;
  }

  private Polynomial spare(int slot) {
    while (slot >= spares.size()) {
      spares.add(new Polynomial());
    }
    return spares.get(slot);
  }
}
