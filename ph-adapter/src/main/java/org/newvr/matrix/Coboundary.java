package org.newvr.matrix;

import org.newvr.internal.tree.Pages;
import java.util.Arrays;
import org.newvr.complex.FilteredStream;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/**
 * The transpose of one block of the boundary matrix. It has a column for each simplex of one
 * dimension, numbered from 0 in lexicographic order, which lists the simplex's cofacets by their
 * index in the stream.
 *
 * <p>At first only each column's oldest cofacet is known. The rest is stored when a column is first
 * added to another, which for many blocks is never.
 */
final class Coboundary {
  private static final int PAGE_BITS = Pages.BITS + 1;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int COFACETS_BETWEEN_CHECKS = 1 << 14;

  private static final int NO_ENTRY = Integer.MAX_VALUE;

  private final FilteredStream stream;
  private final int dimension;
  private final PrimeField field;
  private final Job job;

  private final int[] oldestEntry;

  /** Where each column's entries start. Until they are stored, where they will end. */
  private final long[] start;

  private int[][] entryPages = {};
  private int cofacetsSeen;

  Coboundary(FilteredStream stream, int dimension, PrimeField field, Job job) {
    this.stream = stream;
    this.dimension = dimension;
    this.field = field;
    this.job = job;
    oldestEntry = new int[stream.size(dimension)];
    Arrays.fill(oldestEntry, NO_ENTRY);
    start = new long[columnCount() + 1];
    stream.forEachBoundary(dimension + 1, this::tally);
    for (int column = 0; column < columnCount(); column++) {
      start[column + 1] += start[column];
    }
  }

  /** An entry sorts as its row does, and its last bit is 1 for the sign -1. */
  private static int entry(int cofacet, int facet) {
    return (cofacet << 1 | (facet & 1)) + Integer.MIN_VALUE;
  }

  private static int row(int entry) {
    return (entry - Integer.MIN_VALUE) >>> 1;
  }

  private void tally(int[] facets, int cofacet) {
    reportProgress();
    for (int k = 0; k < facets.length; k++) {
      int column = facets[k];
      start[column]++;
      oldestEntry[column] = Math.min(oldestEntry[column], entry(cofacet, k));
    }
  }

  private void storeEntries() {
    long count = start[columnCount()];
    entryPages = new int[(int) ((count + PAGE - 1) >>> PAGE_BITS)][];
    for (int page = 0; page < entryPages.length; page++) {
      job.checkpoint();
      entryPages[page] = new int[(int) Math.min(PAGE, count - ((long) page << PAGE_BITS))];
    }
    cofacetsSeen = 0;
    stream.forEachBoundary(dimension + 1, this::store);
  }

  private void store(int[] facets, int cofacet) {
    reportProgress();
    for (int k = 0; k < facets.length; k++) {
      long at = --start[facets[k]];
      entryPages[(int) (at >>> PAGE_BITS)][(int) at & (PAGE - 1)] = entry(cofacet, k);
    }
  }

  private void reportProgress() {
    if (++cofacetsSeen % COFACETS_BETWEEN_CHECKS == 0) {
      job.progress("Reading boundaries", cofacetsSeen, stream.size(dimension + 1));
    }
  }

  int columnCount() {
    return oldestEntry.length;
  }

  /** Returns the first row of a column, or {@link BitTree#NONE} if it is empty. */
  int oldestCofacet(int column) {
    return oldestEntry[column] == NO_ENTRY ? BitTree.NONE : row(oldestEntry[column]);
  }

  /** Returns the coefficient of the first row, 1 or -1. */
  int oldestCoefficient(int column) {
    return (oldestEntry[column] & 1) == 0 ? 1 : field.negate(1);
  }

  /** Adds a non-zero multiple of a column to the sum. */
  void addTo(WorkingColumn sum, int column, int factor) {
    if (entryPages.length == 0) {
      storeEntries();
    }
    job.checkpoint();
    int negated = field.negate(factor);
    for (long at = start[column], end = start[column + 1]; at < end; at++) {
      int entry = entryPages[(int) (at >>> PAGE_BITS)][(int) at & (PAGE - 1)];
      sum.add(row(entry), (entry & 1) == 0 ? factor : negated);
    }
  }
}
