package org.newvr.io;

import java.util.List;
import java.util.Locale;

/** Reads NIST's Matrix Market format: a list of entries, or a dense array column after column. */
final class MtxReader {
  private final Source source;
  private final Records records;
  private final boolean isDense;
  private final boolean isPattern;
  private final boolean isSymmetric;
  private final long rows;
  private final long columns;
  private final long entries;

  MtxReader(Source source) {
    this.source = source;
    records = new Records(source, 0);
    List<String> banner = Words.split(records.rawLine().toLowerCase(Locale.ROOT), " \t");
    if (banner.size() != 5 || !banner.get(0).endsWith("%matrixmarket")) {
      throw source.refusal(
          "line 1",
          "a Matrix Market file starts with a line such as '%%MatrixMarket matrix coordinate real"
              + " symmetric'. Add it, or check --format.");
    }
    requireOneOf(banner.get(1), "matrix");
    isDense = requireOneOf(banner.get(2), "coordinate", "array").equals("array");
    isPattern = !isDense && banner.get(3).equals("pattern");
    if (!isPattern) {
      requireOneOf(banner.get(3), "real", "double", "integer", "unsigned-integer");
    }
    isSymmetric = requireOneOf(banner.get(4), "general", "symmetric").equals("symmetric");
    Row size = records.require("its header");
    records.requireWidth(size, isDense ? 2 : 3, "the size of this kind of matrix");
    rows = records.count(size, 0);
    columns = records.count(size, 1);
    entries = isDense ? 0 : records.count(size, 2);
    if (rows == 0 || columns == 0 || (isSymmetric && rows != columns)) {
      throw source.refusal(
          size.place(), "the matrix is empty, or symmetric and not square. Correct its size.");
    }
  }

  private String requireOneOf(String word, String... known) {
    if (!List.of(known).contains(word)) {
      throw source.refusal(
          "line 1",
          "a Matrix Market file of kind "
              + Words.quote(word)
              + " holds no points or distances. Save one that is "
              + String.join(" or ", known)
              + ".");
    }
    return word;
  }

  boolean isDense() {
    return isDense;
  }

  /** Reads the matrix as a graph, in which an entry that is not listed is no edge. */
  Dataset readGraph() {
    if (rows != columns) {
      throw source.refusal(
          "a graph's matrix is square, but this one is "
              + rows
              + " by "
              + columns
              + ". If its rows are points, give --format point-cloud.");
    }
    source.requireBytes(4.0 * (double) entries - 1, claim());
    Limits.requirePoints(source, rows);
    Limits.requireMemory(source, 4.0 * (double) rows + EdgeList.BYTES_AN_EDGE * (double) entries);
    EdgeList edges = new EdgeList(source, "line", 1);
    for (long k = 0; k < entries; k++) {
      Row row = nextEntry();
      int i = index(row, 0, rows);
      int j = index(row, 1, columns);
      edges.add(i, j, isPattern && i == j ? 0 : value(row), row.line());
    }
    records.requireEnd(claim());
    if (isPattern) {
      source.note("gave each edge of the pattern the length 1");
    }
    return new Dataset(edges.graph((int) rows, true), Format.MTX, List.of(), source.notes());
  }

  /** Reads the matrix as a table, in which an entry that is not listed is zero. */
  Grid readTable() {
    double cells = (double) rows * (double) columns;
    source.requireBytes(isDense ? cells : 4.0 * (double) entries - 1, claim());
    Limits.requireTable(source, rows, columns);
    double[][] values = new double[(int) rows][(int) columns];
    if (isDense) {
      readColumns(values);
    }
    for (long k = 0; k < entries; k++) {
      Row row = nextEntry();
      int i = index(row, 0, rows);
      int j = index(row, 1, columns);
      if (values[i][j] != 0 && values[i][j] != value(row)) {
        throw source.refusal(row.place(), "this entry conflicts with an earlier one. Keep one.");
      }
      put(values, i, j, value(row));
    }
    records.requireEnd(claim());
    return Grid.ofArray(source, values);
  }

  private void readColumns(double[][] values) {
    String claim = claim();
    for (int j = 0; j < columns; j++) {
      for (int i = isSymmetric ? j : 0; i < rows; i++) {
        Row row = records.require(claim);
        records.requireWidth(row, 1, "an entry");
        put(values, i, j, records.number(row, 0));
      }
    }
  }

  private void put(double[][] values, int i, int j, double value) {
    values[i][j] = value;
    if (isSymmetric) {
      values[j][i] = value;
    }
  }

  private Row nextEntry() {
    Row row = records.require("the entries that its header announces");
    records.requireWidth(row, isPattern ? 2 : 3, "an entry");
    return row;
  }

  private double value(Row entry) {
    return isPattern ? 1 : records.number(entry, 2);
  }

  private int index(Row row, int column, long size) {
    long index = records.count(row, column);
    if (index < 1 || index > size) {
      throw source.refusal(
          row.place(column),
          "the index " + index + " is outside the matrix. Count from 1 to " + size + ".");
    }
    return (int) index - 1;
  }

  private String claim() {
    return isDense ? rows + " by " + columns + " entries" : entries + " entries";
  }
}
