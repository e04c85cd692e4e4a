package org.newvr.io;

import java.util.ArrayList;
import java.util.List;

/** Reads the two formats called XYZ: a molecule's atoms, and a scanner's table of points. */
final class XyzReader {
  private static final int AXES = 3;

  private XyzReader() {}

  static Grid read(Source source, Options options) {
    if (isMolecule(source.head())) {
      return readMolecule(source, options);
    }
    Grid table = TextTables.readForSpace(source, options.withFormat(Format.POINT_CLOUD));
    if (table.width() <= AXES || !options.columns().isEmpty()) {
      return table;
    }
    source.note("took the first three columns of numbers as x, y and z");
    return table.select(Records.range(0, AXES));
  }

  /** A molecule has a count, then a line of comment, then an element and x y z on each line. */
  private static boolean isMolecule(String head) {
    String text = head.replace(Encodings.UTF_8_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
    String[] lines = text.split("\n", 4);
    if (Words.count(lines[0].strip()) < 0) {
      return false;
    } else if (lines.length < 3) {
      return true;
    }
    List<String> second = Words.split(lines[1], " \t");
    List<String> third = Words.split(lines[2], " \t");
    Numerals numerals = new Numerals();
    boolean isTable = !second.isEmpty() && second.size() == third.size();
    for (int c = 0; isTable && c < second.size(); c++) {
      isTable = numerals.isNumber(second.get(c)) == numerals.isNumber(third.get(c));
    }
    return third.size() > AXES && (!isTable || !numerals.isNumber(third.get(0)));
  }

  private static Grid readMolecule(Source source, Options options) {
    Records records = new Records(source, 0);
    long count = Words.count(Words.trim(records.rawLine()));
    String claim = Words.plural(count, "atom");
    if (count < 1) {
      throw source.refusal("line 1", "there are no points. Give at least one atom.");
    }
    source.requireBytes((double) count, claim);
    Limits.requireTable(source, count, AXES);
    records.rawLine();
    List<Row> atoms = new ArrayList<>();
    List<String> elements = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      atoms.add(records.require(claim));
      elements.add(atoms.get(i).text(0));
    }
    Row next = records.next();
    if (next != null && (next.width() != 1 || !next.isWhole(0))) {
      throw source.refusal(
          next.place(), "the file goes on after " + claim + ". Correct the count on line 1.");
    } else if (next != null) {
      source.note("read only the first frame; the next starts on " + next.place());
    }
    Grid grid = records.grid(atoms, Records.range(1, AXES));
    return grid.named(List.of("x", "y", "z"), elements).select(options.columns());
  }
}
