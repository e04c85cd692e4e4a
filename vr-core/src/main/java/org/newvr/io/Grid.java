package org.newvr.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.newvr.run.InvalidInputException;

/** The numbers of a file in rows, with their names and labels and the place of each in the file. */
final class Grid {
  private static final int[] NONE = {};

  private final Source source;
  private final double[][] rows;

  /** The line of each row; none for a binary file. */
  private final int[] lines;

  /** The file's column for each of ours; none if they are the same. */
  private final int[] columns;

  /** The file's column where each row starts; none unless the rows are ragged. */
  private final int[] starts;

  private List<String> names = List.of();
  private List<String> labels = List.of();

  private Grid(Source source, double[][] rows, int[] lines, int[] columns, int[] starts) {
    this.source = source;
    this.rows = rows;
    this.lines = lines;
    this.columns = columns;
    this.starts = starts;
  }

  static Grid ofArray(Source source, double[][] rows) {
    return new Grid(source, rows, NONE, NONE, NONE);
  }

  static Grid ofText(Source source, double[][] rows, int[] lines, int[] columns) {
    return new Grid(source, rows, lines, columns, NONE);
  }

  static Grid ofRaggedText(Source source, double[][] rows, int[] lines, int[] starts) {
    return new Grid(source, rows, lines, NONE, starts);
  }

  Grid named(List<String> columnNames, List<String> rowLabels) {
    names = columnNames;
    labels = rowLabels;
    return this;
  }

  Source source() {
    return source;
  }

  /** Returns the rows themselves. Whoever makes a space of them may use them up. */
  double[][] rows() {
    return rows;
  }

  List<String> names() {
    return names;
  }

  List<String> labels() {
    return labels;
  }

  boolean isRagged() {
    return starts.length > 0;
  }

  int width() {
    return rows.length > 0 ? rows[0].length : columns.length;
  }

  /** Returns the columns that the user chose, or all if there was no choice. */
  Grid select(List<String> wanted) {
    return wanted.isEmpty()
        ? this
        : select(new ColumnChoice(source, names, width()).resolve(wanted, new BitSet()));
  }

  Grid select(int[] chosen) {
    int[] inFile = new int[chosen.length];
    List<String> chosenNames = new ArrayList<>();
    for (int k = 0; k < chosen.length; k++) {
      inFile[k] = columns.length == 0 ? chosen[k] : columns[chosen[k]];
      if (!names.isEmpty()) {
        chosenNames.add(names.get(chosen[k]));
      }
    }
    double[][] narrow = new double[rows.length][chosen.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < chosen.length; k++) {
        narrow[i][k] = rows[i][chosen[k]];
      }
    }
    return new Grid(source, narrow, lines, inFile, NONE).named(chosenNames, labels);
  }

  Table toTable() {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        if (Double.isNaN(rows[i][j])) {
          throw refusal(i, j, "the value is NaN. Fill it in or remove the row.");
        }
      }
    }
    return new Table(rows, width(), names, labels, source.notes());
  }

  /** Returns a row's line, or its number from 1 in a binary file. */
  int line(int row) {
    return lines.length == 0 ? row + 1 : lines[row];
  }

  String rowWord() {
    return lines.length == 0 ? "row" : "line";
  }

  String place(int row, int column) {
    int inFile = columns.length > 0 ? columns[column] : column + (isRagged() ? starts[row] : 0);
    return rowWord() + " " + line(row) + ", column " + (inFile + 1);
  }

  InvalidInputException refusal(int row, int column, String causeAndRemedy) {
    return source.refusal(place(row, column), causeAndRemedy);
  }
}
