package org.newvr.matrix;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.newvr.complex.FilteredStream;
import org.newvr.internal.tree.Pages;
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

  /** Where each column's entries start. */
  private final long[] start;

  /** For each thread's share of the cofacets, where in each column its next entry goes. */
  private final int[][] offsets;

  private int[][] entryPages = {};

  Coboundary(FilteredStream stream, int dimension, PrimeField field, Job job) {
    this.stream = stream;
    this.dimension = dimension;
    this.field = field;
    this.job = job;
    int columns = stream.size(dimension);
    // Each share has tables of its own, so there are few where columns are nearly as many as rows.
    long worthwhile = 1 + stream.size(dimension + 1) / (2L * columns + COFACETS_BETWEEN_CHECKS);
    offsets = new int[(int) Math.min(job.threads(), worthwhile)][columns];
    int[][] oldest = new int[offsets.length][columns];
    job.forEach(offsets.length, (worker, share) -> tally(share, oldest[share]));
    oldestEntry = oldest[0];
    start = new long[columns + 1];
    for (int column = 0; column < columns; column++) {
      job.checkpoint();
      int length = 0;
      for (int share = 0; share < offsets.length; share++) {
        oldestEntry[column] = Math.min(oldestEntry[column], oldest[share][column]);
        int count = offsets[share][column];
        offsets[share][column] = length;
        length += count;
      }
      start[column + 1] = start[column] + length;
    }
  }

  /** An entry sorts as its row does, and its last bit is 1 for the sign -1. */
  private static int entry(int cofacet, int facet) {
    return (cofacet << 1 | (facet & 1)) + Integer.MIN_VALUE;
  }

  private static int row(int entry) {
    return (entry - Integer.MIN_VALUE) >>> 1;
  }

  private void tally(int share, int[] oldest) {
    int[] counts = offsets[share];
    Arrays.fill(oldest, NO_ENTRY);
    forEachCofacet(
        share,
        (facets, cofacet) -> {
          for (int k = 0; k < facets.length; k++) {
            counts[facets[k]]++;
            oldest[facets[k]] = Math.min(oldest[facets[k]], entry(cofacet, k));
          }
        });
  }

  private void storeEntries() {
    long count = start[columnCount()];
    int[][] pages = new int[(int) ((count + PAGE - 1) >>> PAGE_BITS)][];
    job.forEach(
        pages.length,
        (worker, page) ->
            pages[page] = new int[(int) Math.min(PAGE, count - ((long) page << PAGE_BITS))]);
    entryPages = pages;
    job.forEach(offsets.length, (worker, share) -> store(share));
  }

  private void store(int share) {
    int[] next = offsets[share];
    forEachCofacet(
        share,
        (facets, cofacet) -> {
          for (int k = 0; k < facets.length; k++) {
            long at = start[facets[k]] + next[facets[k]]++;
            entryPages[(int) (at >>> PAGE_BITS)][(int) at & (PAGE - 1)] = entry(cofacet, k);
          }
        });
  }

  private void forEachCofacet(int share, ObjIntConsumer<int[]> action) {
    long cofacets = stream.size(dimension + 1);
    long first = cofacets * share / offsets.length;
    long end = cofacets * (share + 1) / offsets.length;
    for (long from = first; from < end; from += COFACETS_BETWEEN_CHECKS) {
      job.progress("Reading boundaries", from - first, end - first);
      int to = (int) Math.min(end, from + COFACETS_BETWEEN_CHECKS);
      stream.forEachBoundary(dimension + 1, (int) from, to, action);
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
