package org.newvr.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Writes data in each format, from the formats' descriptions and with none of the readers' code.
 */
final class Writers {
  private Writers() {}

  /** A file, the reader that it needs, and the coordinates or distances in it. */
  static final class Sample {
    final DataReader reader;
    final byte[] bytes;
    final double[][] contents;

    Sample(DataReader reader, byte[] bytes, double[][] contents) {
      this.reader = reader;
      this.bytes = bytes;
      this.contents = contents;
    }
  }

  /** One way to save a table, chosen at random. */
  static final class Style {
    final String separator;
    final boolean hasComma;
    final boolean hasHeader;
    final boolean hasLabels;
    private final boolean isQuoted;
    private final boolean hasTitle;
    private final String rowEnd;
    private final String charset;

    Style(Random random) {
      separator = pick(random, ",", ", ", ";", "\t", " ", "   ", "|");
      hasComma = random.nextInt(3) == 0;
      isQuoted = random.nextInt(5) == 0 || (hasComma && separator.startsWith(","));
      hasHeader = random.nextBoolean();
      hasLabels = random.nextBoolean();
      hasTitle = hasHeader && random.nextBoolean();
      rowEnd = (random.nextInt(4) == 0 ? separator : "") + pick(random, "\n", "\r\n", "\r");
      charset = pick(random, "UTF-8", "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252");
    }

    String[][] cells(double[][] values) {
      String[][] cells = new String[values.length][];
      for (int i = 0; i < cells.length; i++) {
        cells[i] =
            Arrays.stream(values[i])
                .mapToObj(v -> Double.toString(v).replace('.', hasComma ? ',' : '.'))
                .toArray(String[]::new);
      }
      return cells;
    }

    byte[] write(String[][] cells) {
      StringBuilder text = new StringBuilder(hasTitle ? "Größen" + rowEnd : "");
      String[] names = new String[Arrays.stream(cells).mapToInt(r -> r.length).max().orElse(0)];
      Arrays.setAll(names, j -> "é" + j);
      text.append(hasHeader ? line("name", names) : "");
      for (int i = 0; i < cells.length; i++) {
        text.append(line("p" + i, cells[i]));
      }
      return text.toString().getBytes(Charset.forName(charset));
    }

    private String line(String label, String[] cells) {
      List<String> all = new ArrayList<>(hasLabels ? List.of(label) : List.of());
      all.addAll(List.of(cells));
      all.replaceAll(cell -> isQuoted ? '"' + cell + '"' : cell);
      return String.join(separator, all) + rowEnd;
    }
  }

  static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns tables of text that hold points, a matrix and each kind of triangle. */
  static List<Sample> tables(Random random) {
    double[][] points = Reads.randomPoints(random, 6 + random.nextInt(9), 2 + random.nextInt(4));
    double[][] square = Reads.randomDistances(random, 5 + random.nextInt(6));
    List<Sample> samples = new ArrayList<>();
    samples.add(table(random, points, points));
    samples.add(table(random, square, square));
    samples.add(table(random, triangle(square, true, random.nextBoolean()), square));
    samples.add(table(random, triangle(square, false, random.nextBoolean()), square));
    return samples;
  }

  private static Sample table(Random random, double[][] rows, double[][] contents) {
    Style style = new Style(random);
    return new Sample(Reads.AUTO, style.write(style.cells(rows)), contents);
  }

  static double[][] triangle(double[][] square, boolean isLower, boolean hasDiagonal) {
    int extra = hasDiagonal ? 1 : 0;
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < square.length; i++) {
      int from = isLower ? 0 : i + 1 - extra;
      rows.add(Arrays.copyOfRange(square[i], from, isLower ? i + extra : square.length));
    }
    rows.removeIf(row -> row.length == 0);
    return rows.toArray(new double[0][]);
  }

  /** Returns binary files whose headers say how long they are. */
  static List<Sample> binaries(Random random) {
    double[][] points = Reads.randomPoints(random, 4 + random.nextInt(9), 3);
    double[][] square = Reads.randomDistances(random, 2 + random.nextInt(9));
    String type = Writers.pick(random, "<f8", ">f8", "<f4", ">f4");
    int version = 1 + random.nextInt(3);
    return List.of(
        new Sample(Reads.AUTO, npy(points, type, random.nextBoolean(), version), points),
        new Sample(Reads.AUTO, npy(square, type, random.nextBoolean(), version), square),
        new Sample(Reads.AUTO, dipha(square), square),
        new Sample(Reads.AUTO, binaryPly(points, random.nextBoolean()), points));
  }

  /** Returns files of text whose headers say how many lines they have. */
  static List<Sample> countedTexts(Random random) {
    double[][] points = Reads.randomPoints(random, 4 + random.nextInt(9), 3);
    double[][] square = Reads.randomDistances(random, 2 + random.nextInt(9));
    int n = points.length;
    String ply = plyHeader("ascii", n) + "2 7 7\n" + lines("", points, " 255") + "3 0 1 2\n";
    String entries = edges(square, 1);
    String mtx = "%%MatrixMarket matrix coordinate real symmetric\n%\n";
    mtx += square.length + " " + square.length + " " + entries.lines().count() + "\n" + entries;
    return List.of(
        text(Reads.AUTO, "OFF\n" + n + " 1 0\n" + lines("", points, "") + "3 0 1 2\n", points),
        text(Reads.AUTO, ply, points),
        text(Reads.AUTO, mtx, square),
        text(Reads.as(Format.XYZ), n + "\n\n" + lines("C ", points, ""), points));
  }

  /** Returns Ripser's formats that have neither a shape nor a header. */
  static List<Sample> lists(Random random) {
    double[][] square = Reads.randomDistances(random, 2 + random.nextInt(9));
    double[][] lower = triangle(square, true, false);
    ByteBuffer floats = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(lower).flatMapToDouble(Arrays::stream).forEach(v -> floats.putFloat((float) v));
    String upper = lines("", triangle(square, false, false), "");
    return List.of(
        new Sample(Reads.as(Format.BINARY), written(floats), square),
        text(Reads.as(Format.SPARSE), edges(square, 0), square),
        text(Reads.as(Format.LOWER_DISTANCE), lines("", lower, "").replace('\n', ' '), square),
        text(Reads.as(Format.UPPER_DISTANCE), upper.replace(' ', '\n'), square));
  }

  static List<Sample> all(Random random) {
    List<Sample> samples = new ArrayList<>(tables(random));
    samples.addAll(binaries(random));
    samples.addAll(countedTexts(random));
    samples.addAll(lists(random));
    return samples;
  }

  private static Sample text(DataReader reader, String text, double[][] contents) {
    return new Sample(reader, text.getBytes(ISO_8859_1), contents);
  }

  private static String lines(String before, double[][] rows, String after) {
    StringBuilder text = new StringBuilder();
    for (double[] row : rows) {
      String[] cells = Arrays.stream(row).mapToObj(Double::toString).toArray(String[]::new);
      text.append(before).append(String.join(" ", cells)).append(after).append('\n');
    }
    return text.toString();
  }

  private static String edges(double[][] square, int base) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < square.length; i++) {
      for (int j = 0; j < i; j++) {
        text.append(i + base).append(' ').append(j + base).append(' ');
        text.append(square[i][j]).append('\n');
      }
    }
    return text.toString();
  }

  static ByteBuffer npyHeader(String type, boolean isFortran, String shape, int version) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }   \n"
            .formatted(type, isFortran ? "True" : "False", shape);
    ByteBuffer out = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    out.put("\u0093NUMPY".getBytes(ISO_8859_1)).put((byte) version).put((byte) 0);
    out = version == 1 ? out.putShort((short) header.length()) : out.putInt(header.length());
    out.put(header.getBytes(ISO_8859_1));
    return out.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] npy(double[][] rows, String type, boolean isFortran, int version) {
    int n = rows.length;
    int width = rows[0].length;
    ByteBuffer out = npyHeader(type, isFortran, n + ", " + width, version);
    for (int k = 0; k < n * width; k++) {
      double value = isFortran ? rows[k % n][k / n] : rows[k / width][k % width];
      switch (type.substring(1)) {
        case "f8" -> out.putDouble(value);
        case "f4" -> out.putFloat((float) value);
        case "i8", "u8" -> out.putLong((long) value);
        case "i4", "u4" -> out.putInt((int) (long) value);
        case "i2", "u2" -> out.putShort((short) (long) value);
        default -> out.put((byte) (long) value);
      }
    }
    return written(out);
  }

  static ByteBuffer diphaHeader(long type, long size) {
    ByteBuffer out = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    return out.putLong(8067171840L).putLong(type).putLong(size);
  }

  static byte[] dipha(double[][] square) {
    ByteBuffer out = diphaHeader(7, square.length);
    Arrays.stream(square).flatMapToDouble(Arrays::stream).forEach(out::putDouble);
    return written(out);
  }

  /** Has an element with a list before the vertices and another after them. */
  static String plyHeader(String format, long vertices) {
    return """
        ply
        format %s 1.0
        comment end_header is still to come
        element camera 1
        property list uchar short lens
        element vertex %d
        property float x
        property double y
        property float32 z
        property uchar red
        element face 1
        property list uchar int vertex_indices
        end_header
        """
        .formatted(format, vertices);
  }

  static byte[] binaryPly(double[][] points, boolean isBig) {
    ByteBuffer out = ByteBuffer.allocate(4096);
    out.order(isBig ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    String format = isBig ? "binary_big_endian" : "binary_little_endian";
    out.put(plyHeader(format, points.length).getBytes(ISO_8859_1));
    out.put((byte) 2).putShort((short) 10).putShort((short) 13);
    for (double[] p : points) {
      out.putFloat((float) p[0]).putDouble(p[1]).putFloat((float) p[2]).put((byte) 255);
    }
    return written(out.put((byte) 3).putInt(0).putInt(1).putInt(2));
  }

  static byte[] written(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }
}
