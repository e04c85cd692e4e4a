package org.newvr.io;

import java.util.List;

/** Takes a text file through its stages: lines, cells, margins and header, columns. */
final class TextTables {
  private TextTables() {}

  /** Reads the rectangle or triangle of numbers that is to become a space. */
  static Grid readForSpace(Source source, Options options) {
    Sheet sheet = new Sheet(source, options);
    Body body = body(source, sheet, options);
    if (body.rows().isEmpty()) {
      List<Row> rows = sheet.rows();
      Row last = rows.get(rows.size() - 1);
      throw source.refusal(
          "there are no numbers, only text such as "
              + Words.quote(last.text(last.width() - 1))
              + " on "
              + last.place()
              + ". Add rows of data, or check --separator, --encoding and --format.");
    }
    boolean mayBeRagged =
        !sheet.isPlain()
            && options.columns().isEmpty()
            && options.format() != Format.POINT_CLOUD
            && options.format() != Format.SPARSE;
    Grid ragged = mayBeRagged ? RaggedRows.grid(source, body, options) : null;
    return ragged != null ? ragged : new Columns(source, sheet, body, options).grid(true);
  }

  /** Reads a rectangle, which may be a header with no rows. */
  static Grid readRectangle(Source source, Options options) {
    Sheet sheet = new Sheet(source, options);
    Body body = body(source, sheet, options);
    if (body.rows().isEmpty() && sheet.rows().size() > 2) {
      throw source.refusal("there are no numbers, only text. Check --separator and --encoding.");
    }
    return new Columns(source, sheet, body, options).grid(false);
  }

  private static Body body(Source source, Sheet sheet, Options options) {
    if (sheet.rows().isEmpty()) {
      throw source.refusal(
          "the file is empty, or has only comments and no data. Give one with rows of numbers.");
    }
    return new Body(source, sheet, options);
  }
}
