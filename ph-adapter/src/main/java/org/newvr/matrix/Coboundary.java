package org.newvr.matrix;

import java.util.Arrays;
import org.newvr.complex.FilteredStream;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/**
 * The transpose of one block of the boundary matrix. It has a column for each simplex of one
 * dimension, numbered from 0 in the stream's order, which lists the simplex's cofacets by their
 * index in the stream.
 *
 * <p>At first only each column's oldest cofacet is known. The rest is stored when a column is first
 * added to another, which for many blocks is never.
 */
final class Coboundary {
  private static final int PAGE_BITS = 25;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int COFACETS_BETWEEN_CHECKS = 1 << 14;

  private final FilteredStream stream;
  private final int dimension;
  private final PrimeField field;
  private final Job job;

  private final int[] simplexOfColumn;
  private final int[] columnOfSimplex;

  /** An entry is a cofacet's index shifted left, with a last bit of 1 for the sign -1. Unsigned. */
  private final int[] oldestEntry;

  /** Where each column's entries start. Until they are stored, where they will end. */
  private final long[] start;

  private int[][] entryPages = {};
  private int cofacetsSeen;

  /** The numbering may be shared by the blocks of all dimensions. */
  Coboundary(
      FilteredStream stream, int dimension, int[] columnOfSimplex, PrimeField field, Job job) {
    this.stream = stream;
    this.dimension = dimension;
    this.columnOfSimplex = columnOfSimplex;
    this.field = field;
    this.job = job;
    simplexOfColumn = Simplices.ofDimension(stream, dimension, job);
    for (int column = 0; column < columnCount(); column++) {
      columnOfSimplex[simplexOfColumn[column]] = column;
    }
    oldestEntry = new int[columnCount()];
    Arrays.fill(oldestEntry, -1);
    start = new long[columnCount() + 1];
    stream.forEachBoundary(dimension + 1, this::tally);
    for (int column = 0; column < columnCount(); column++) {
      start[column + 1] += start[column];
    }
  }

  private void tally(int[] facets, int cofacet) {
    reportProgress();
    for (int k = 0; k < facets.length; k++) {
      int column = columnOfSimplex[facets[k]];
      start[column]++;
      if (cofacet < oldestEntry[column] >>> 1) {
        oldestEntry[column] = cofacet << 1 | (k & 1);
      }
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
      long at = --start[columnOfSimplex[facets[k]]];
      entryPages[(int) (at >>> PAGE_BITS)][(int) at & (PAGE - 1)] = cofacet << 1 | (k & 1);
    }
  }

  private void reportProgress() {
    if (++cofacetsSeen % COFACETS_BETWEEN_CHECKS == 0) {
      job.progress("Reading boundaries", cofacetsSeen, stream.size(dimension + 1));
    }
  }

  int columnCount() {
    return simplexOfColumn.length;
  }

  /** Returns the index in the stream of a column's simplex. */
  int simplex(int column) {
    return simplexOfColumn[column];
  }

  /** Returns the first row of a column, or {@link BitTree#NONE} if it is empty. */
  int oldestCofacet(int column) {
    return oldestEntry[column] == -1 ? BitTree.NONE : oldestEntry[column] >>> 1;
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
      sum.add(entry >>> 1, (entry & 1) == 0 ? factor : negated);
    }
  }
}
