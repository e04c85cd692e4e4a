package org.newvr.io;

import java.util.ArrayList;
import java.util.List;
import org.newvr.space.DistanceMatrix;

/** Reads the two binary distance matrices that Ripser reads. Both are little-endian. */
final class RipserBinaries {
  private static final long DIPHA_DISTANCE_MATRIX = 7;

  private RipserBinaries() {}

  /** Reads DIPHA's magic number, file type and size, then a whole square of doubles. */
  static Grid readDipha(Source source) {
    source.bits(Signatures.DIPHA.length(), false);
    long type = source.bits(Long.BYTES, false);
    if (type != DIPHA_DISTANCE_MATRIX) {
      throw source.refusal(
          "this DIPHA file has type " + type + ". Give a distance matrix, which has type 7.");
    }
    long n = source.bits(Long.BYTES, false);
    String claim = n + " points";
    if (n < 1) {
      throw source.cutShort("its header announces " + claim);
    }
    source.requireBytes((double) n * (double) n * Double.BYTES, claim);
    Limits.requireTable(source, n, n);
    double[][] rows = new Scalar('f', Double.BYTES, false).readRows(source, (int) n, (int) n);
    source.requireEnd(claim);
    return Grid.ofArray(source, rows);
  }

  /** Reads the rows of a lower triangle as floats, with no header. */
  static Dataset readFloats(Source source) {
    refuseText(source);
    Scalar type = new Scalar('f', Float.BYTES, false);
    List<double[]> lower = new ArrayList<>();
    lower.add(new double[0]);
    long count = 0;
    while (!source.isAtEnd()) {
      double[] row = new double[lower.size()];
      Limits.requireMemory(source, 12.0 * (double) (count + row.length));
      for (int j = 0; j < row.length && !source.isAtEnd(); j++) {
        row[j] = type.read(source);
        if (!(row[j] >= 0)) {
          throw source.refusal("value " + (count + 1), Matrices.notADistance(row[j]));
        }
        count++;
      }
      lower.add(row);
    }
    Triangles.requireCount(source, count);
    DistanceMatrix matrix = DistanceMatrix.ofLowerTriangle(lower.toArray(new double[0][]));
    return new Dataset(matrix, Format.BINARY, List.of(), source.notes());
  }

  private static void refuseText(Source source) {
    String head = source.head();
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c >= 127 || (c < ' ' && !Character.isWhitespace(c))) {
        return;
      }
    }
    if (head.indexOf('\n') >= 0 || head.indexOf(',') >= 0 || head.indexOf(' ') >= 0) {
      if (Words.split(head, "0123456789+-.eE,; \t\r\n").isEmpty() || head.length() > 64) {
        throw source.refusal("this is text, not 32-bit floats. Leave out --format binary.");
      }
    }
  }
}
