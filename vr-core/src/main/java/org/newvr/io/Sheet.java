package org.newvr.io;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, split into cells, without its comments and blank lines. */
final class Sheet {
  private final Source source;
  private final Options options;
  private final List<Row> rows = new ArrayList<>();
  private char separator;
  private String lastComment = "";
  private int comments;
  private int gaps;
  private int firstGap;
  private boolean plain = true;

  Sheet(Source source, Options options) {
    this.source = source;
    this.options = options;
    separator = options.separator();
    Lines lines = new Lines(source);
    if (skipPreamble(lines)) {
      readRows(lines);
    }
    if (comments > 0) {
      source.note("skipped " + Words.plural(comments, "comment line"));
    }
    if (gaps > 0) {
      source.note("skipped " + Words.plural(gaps, "blank line") + ", from line " + firstGap);
    }
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns whether cells are set apart by blanks, so that a title too falls into cells. */
  boolean splitsAtBlanks() {
    return separator == RowSplitter.BLANKS;
  }

  /** Returns true only if the rows are all numbers and equally long. */
  boolean isPlain() {
    return plain;
  }

  /** Returns the cells of the comment just above the rows, where NumPy puts a header. */
  @Nullable Row commentRow() {
    if (lastComment.isEmpty()) {
      return null;
    }
    byte[] names = lastComment.substring(1).getBytes(StandardCharsets.UTF_8);
    return new RowSplitter(source, separator, new DecimalMark(source, '.')).split(names);
  }

  /** Moves to the first row, past comments and the "sep=;" line that Excel obeys. */
  private boolean skipPreamble(Lines lines) {
    while (lines.next()) {
      if (isBlank(lines)) {
        continue;
      }
      boolean isShort = lines.end() - lines.start() < Limits.LONGEST_HEADER;
      if (isComment(lines)) {
        lastComment = isShort ? lines.text().strip() : "";
      } else if (!isShort || !takeSeparatorLine(lines)) {
        return true;
      }
    }
    return false;
  }

  private boolean takeSeparatorLine(Lines lines) {
    String line = lines.text().replace("\"", "");
    if (line.length() < 5
        || !line.regionMatches(true, 0, "sep=", 0, 4)
        || !Options.canSeparate(line.charAt(4))) {
      return false;
    }
    separator = separator == Options.GUESS ? line.charAt(4) : separator;
    source.note("skipped the sep= line");
    return true;
  }

  private void readRows(Lines lines) {
    DecimalMark mark = chooseMarks(lines);
    RowSplitter splitter = new RowSplitter(source, separator, mark);
    long room = Limits.memory();
    long held = 0;
    int blanks = 0;
    do {
      if (isBlank(lines)) {
        blanks++;
      } else if (!isComment(lines)) {
        Row row = splitter.split(lines);
        if (row.width() == 0) {
          blanks++;
          continue;
        }
        add(row, blanks);
        blanks = 0;
        held += Limits.BYTES_A_ROW + 8L * row.width();
        if (held + splitter.textBytes() > room) {
          Limits.requireMemory(source, (double) (held + splitter.textBytes()));
        }
      }
    } while (lines.next());
    mark.settle(rows, separator);
    String tail = lines.unfinishedTail();
    if (!tail.isEmpty() && CutNumber.ends(tail)) {
      throw source.refusal(
          "line " + lines.number(),
          "the last number is shorter than those above it, so the file seems cut short. If it is"
              + " complete, end it with a line break.");
    }
  }

  private DecimalMark chooseMarks(Lines lines) {
    Separators sample = new Separators(source, lines);
    if (separator == Options.GUESS) {
      separator = sample.choose(options);
      if (separator == ';' || separator == '|') {
        source.note("split the cells at '" + separator + "'");
      }
    }
    boolean isPoint =
        options.decimalMark() == Options.GUESS && sample.impliesDecimalPoint(separator);
    return new DecimalMark(source, isPoint ? '.' : options.decimalMark());
  }

  private void add(Row row, int blanksAbove) {
    if (blanksAbove > 0) {
      firstGap = gaps == 0 ? row.line() - blanksAbove : firstGap;
      gaps += blanksAbove;
    }
    rows.add(row);
    plain = plain && !row.hasText() && row.width() == rows.get(0).width();
  }

  private static boolean isBlank(Lines lines) {
    return Comments.firstInk(lines.bytes(), lines.start(), lines.end()) == lines.end();
  }

  private boolean isComment(Lines lines) {
    int ink = Comments.firstInk(lines.bytes(), lines.start(), lines.end());
    boolean found = Comments.fillsLine(lines.bytes(), ink, lines.end());
    comments += found ? 1 : 0;
    return found;
  }
}
