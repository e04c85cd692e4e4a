package org.newvr.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newvr.io.PlyHeader.Element;
import org.newvr.io.PlyHeader.Property;

/** Reads the vertices of a Stanford polygon file, and the other elements only to check its size. */
final class PlyReader {
  private final Source source;

  /** The lines of a text file, or null for a binary one. */
  private final @Nullable Records records;

  private int lastLine;

  private PlyReader(Source source, PlyHeader header) {
    this.source = source;
    records = header.isText() ? new Records(source, header.lineCount()) : null;
  }

  static Grid read(Source source, Options options) {
    PlyHeader header = new PlyHeader(source);
    Element vertex = null;
    for (Element element : header.elements()) {
      source.requireBytes((double) element.count() * element.properties().size(), claim(element));
      vertex = vertex == null && element.name().equals("vertex") ? element : vertex;
    }
    if (vertex == null || vertex.count() == 0 || vertex.properties().isEmpty()) {
      throw source.refusal("there are no points. Give a file with a 'vertex' element.");
    }
    Limits.requireTable(source, vertex.count(), vertex.properties().size());
    Grid all = new PlyReader(source, header).readElements(header.elements(), vertex);
    return all.select(options.columns().isEmpty() ? coordinates(all) : options.columns());
  }

  private static List<String> coordinates(Grid vertices) {
    List<String> axes = new ArrayList<>();
    for (String name : vertices.names()) {
      if (name.equalsIgnoreCase("x") || name.equalsIgnoreCase("y") || name.equalsIgnoreCase("z")) {
        axes.add(name);
      }
    }
    axes.sort(String.CASE_INSENSITIVE_ORDER);
    if (axes.size() < 2
        || !axes.get(0).equalsIgnoreCase("x")
        || !axes.get(1).equalsIgnoreCase("y")) {
      throw vertices
          .source()
          .refusal(
              "the vertices have no x and y. Choose --columns from "
                  + Words.someQuoted(vertices.names())
                  + ".");
    }
    if (axes.size() < vertices.width()) {
      vertices.source().note("took only " + Words.some(axes) + " from each vertex");
    }
    return axes;
  }

  private Grid readElements(List<Element> elements, Element vertex) {
    double[][] rows = new double[(int) vertex.count()][];
    int[] lines = new int[rows.length];
    int vertexAt = elements.indexOf(vertex);
    for (int e = 0; e < elements.size(); e++) {
      Element element = elements.get(e);
      String claim = claim(element);
      for (long i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
        double[] values = records == null ? readBinary(element) : readText(records, element, claim);
        if (e == vertexAt) {
          rows[(int) i] = values;
          lines[(int) i] = lastLine;
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (Property property : vertex.properties()) {
      names.add(property.name());
    }
    if (records == null) {
      requireOnlyLineEnds();
      return Grid.ofArray(source, rows).named(names, List.of());
    }
    records.requireEnd("the elements announced");
    return Grid.ofText(source, rows, lines, Records.range(0, names.size())).named(names, List.of());
  }

  /** Some writers end even a binary file with a line end. */
  private void requireOnlyLineEnds() {
    for (int b = source.read(); b >= 0; b = source.read()) {
      if (b != '\n' && b != '\r') {
        throw source.cutShort("it goes on after the elements that its header announces");
      }
    }
  }

  /** Returns an element's values, with NaN for a list. */
  private double[] readBinary(Element element) {
    double[] values = new double[element.properties().size()];
    for (int p = 0; p < values.length; p++) {
      Property property = element.properties().get(p);
      Scalar lengthType = property.lengthType();
      values[p] = lengthType == null ? property.type().read(source) : Double.NaN;
      double length = lengthType == null ? 0 : lengthType.read(source);
      if (!(length >= 0)) {
        throw source.cutShort("a list has the length " + Words.number(length));
      }
      for (long k = (long) length; k > 0; k--) {
        property.type().read(source);
      }
    }
    return values;
  }

  private double[] readText(Records text, Element element, String claim) {
    Row row = text.require(claim);
    lastLine = row.line();
    double[] values = new double[element.properties().size()];
    int column = 0;
    for (int p = 0; p < values.length; p++) {
      if (element.properties().get(p).lengthType() == null) {
        boolean isGap = !row.isNumber(column) && Words.isMissing(row.text(column));
        values[p] = isGap ? Double.NaN : text.number(row, column); // A normal is often NaN.
      } else {
        values[p] = Double.NaN;
        column += (int) Math.min(text.count(row, column), row.width());
      }
      column++;
    }
    text.requireWidth(row, column, "this element");
    return values;
  }

  private static String claim(Element element) {
    return element.count() + " elements " + Words.quote(element.name());
  }
}
