package org.newvr.io;

import org.jspecify.annotations.Nullable;

/** The cells of one line, without empty ones at its end. A cell of text has the value NaN. */
final class Row {
  /** How a cell was written is kept for this many columns, which is enough to know a header. */
  static final int STYLED_COLUMNS = Integer.SIZE;

  private final int line;
  private final double[] values;
  private final @Nullable String @Nullable [] texts;
  private final int wholeCells;
  private final int quotedCells;

  Row(
      int line,
      double[] values,
      @Nullable String @Nullable [] texts,
      int wholeCells,
      int quotedCells) {
    this.line = line;
    this.values = values;
    this.texts = texts;
    this.wholeCells = wholeCells;
    this.quotedCells = quotedCells;
  }

  int line() {
    return line;
  }

  int width() {
    return values.length;
  }

  /** Returns the values themselves, not a copy. */
  double[] values() {
    return values;
  }

  double value(int column) {
    return column < values.length ? values[column] : Double.NaN;
  }

  void setNumber(int column, double value) {
    values[column] = value;
  }

  boolean isNumber(int column) {
    return !Double.isNaN(value(column));
  }

  /** Returns false only if every cell is a number. */
  boolean hasText() {
    return texts != null;
  }

  boolean isEmpty(int column) {
    return !isNumber(column) && text(column).isEmpty();
  }

  /** Returns whether the cell is a number written as 12, not as 12.0. */
  boolean isWhole(int column) {
    return column < STYLED_COLUMNS && (wholeCells >>> column & 1) != 0;
  }

  boolean isQuoted(int column) {
    return column < STYLED_COLUMNS && (quotedCells >>> column & 1) != 0;
  }

  int numberCount() {
    if (texts == null) {
      return values.length;
    }
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  /** Returns a cell as a name or a label. Those beyond the end of the row are empty. */
  String text(int column) {
    if (column >= values.length) {
      return "";
    }
    String text = texts == null ? null : texts[column];
    return text != null ? text : Words.number(values[column]);
  }

  String place() {
    return "line " + line;
  }

  String place(int column) {
    return "line " + line + ", column " + (column + 1);
  }
}
