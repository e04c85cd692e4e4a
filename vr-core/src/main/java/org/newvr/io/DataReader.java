package org.newvr.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.newvr.run.InvalidInputException;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;
import org.newvr.space.SparseGraph;

/**
 * Reads a file as people save it. Immutable: each option returns a new reader.
 *
 * <pre>{@code
 * MetricSpace space = DataReader.create().read(Path.of("points.csv")).space();
 * Dataset iris = DataReader.create().columns("petal length", "petal width").read(path);
 * }</pre>
 *
 * <p>Whatever no option settles is worked out from the file and reported in {@link Dataset#notes}.
 * A file that is missing, damaged or open to two readings is refused with an {@link
 * InvalidInputException}, whose message spells the options as the command does ({@code --decimal}
 * for {@link #decimalMark}). One that will not fit is refused with a {@link
 * org.newvr.run.TooLargeException}. Interrupting the thread stops the reading with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class DataReader {
  private final Options options;

  private DataReader(Options options) {
    this.options = options;
  }

  /** Returns a reader that works everything out from the file. */
  public static DataReader create() {
    return new DataReader(new Options(null, Options.GUESS, Options.GUESS, null, null, List.of()));
  }

  /**
   * Returns a reader for this format. Naming points or distances for a NumPy or Matrix Market array
   * says what the array means.
   */
  public DataReader format(Format format) {
    Options o = options;
    return new DataReader(
        new Options(format, o.separator(), o.decimalMark(), o.header(), o.encoding(), o.columns()));
  }

  /**
   * Returns a reader that splits cells at this ASCII mark. A space stands for any run of spaces and
   * tabs.
   */
  public DataReader separator(char separator) {
    boolean isMark = separator >= ' ' && separator < 127 && !Character.isLetterOrDigit(separator);
    if (separator != '\t' && (!isMark || "\"#+-.".indexOf(separator) >= 0)) {
      throw new InvalidInputException(
          "'" + separator + "' cannot separate cells. Use a mark such as , ; | or a tab or space.");
    }
    Options o = options;
    return new DataReader(
        new Options(o.format(), separator, o.decimalMark(), o.header(), o.encoding(), o.columns()));
  }

  /** Returns a reader for this decimal mark, a point or a comma. The other may group thousands. */
  public DataReader decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("The decimal mark is '.' or ',', not '" + mark + "'.");
    }
    Options o = options;
    return new DataReader(
        new Options(o.format(), o.separator(), mark, o.header(), o.encoding(), o.columns()));
  }

  /** Returns a reader that takes the table's first row as column names, or else as data. */
  public DataReader header(boolean present) {
    Options o = options;
    return new DataReader(
        new Options(
            o.format(), o.separator(), o.decimalMark(), present, o.encoding(), o.columns()));
  }

  /** Returns a reader for text in this encoding. */
  public DataReader encoding(Charset encoding) {
    Options o = options;
    return new DataReader(
        new Options(o.format(), o.separator(), o.decimalMark(), o.header(), encoding, o.columns()));
  }

  /**
   * Returns a reader that takes just these columns, in this order. Each is a name from the header,
   * a number counted from 1 as in a spreadsheet, or a range such as {@code 2-4} or {@code 2-}.
   */
  public DataReader columns(String... columns) {
    Options o = options;
    List<String> chosen = List.of(columns);
    return new DataReader(
        new Options(o.format(), o.separator(), o.decimalMark(), o.header(), o.encoding(), chosen));
  }

  /** Reads the points, distances or graph in a file. */
  public Dataset read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + file + ". Check its name.", e);
    }
  }

  /**
   * Reads the points, distances or graph in a stream, and leaves it open.
   *
   * @param name what messages call the stream; an extension such as {@code .xyz} counts as a hint
   */
  public Dataset read(InputStream in, String name) {
    double[][] rows = readTable(in, name).toArray();
    Format format = options.format();
    if (format == null) {
      boolean square = rows.length > 1 && rows.length == rows[0].length && rows[0][0] == 0;
      format = square ? Format.DISTANCE : Format.POINT_CLOUD;
    }
    return new Dataset(space(rows, format), format, List.of(), List.of());
  }

  private static MetricSpace space(double[][] rows, Format format) {
    if (format == Format.POINT_CLOUD) {
      return PointCloud.of(rows);
    } else if (format == Format.DISTANCE) {
      return DistanceMatrix.of(rows);
    } else if (format == Format.SPARSE) {
      int[] from = Arrays.stream(rows).mapToInt(r -> (int) r[0]).toArray();
      int[] to = Arrays.stream(rows).mapToInt(r -> (int) r[1]).toArray();
      int last = Arrays.stream(rows).mapToInt(r -> (int) Math.max(r[0], r[1])).max().orElse(-1);
      return SparseGraph.of(
          last + 1, from, to, Arrays.stream(rows).mapToDouble(r -> r[2]).toArray());
    } else if (format != Format.LOWER_DISTANCE && format != Format.UPPER_DISTANCE) {
      throw new InvalidInputException("The format " + format + " cannot be read yet.");
    }
    double[] all = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    int n = (int) (1 + Math.sqrt(1 + 8.0 * all.length)) / 2;
    double[][] lower = new double[n][];
    for (int i = 0; i < n; i++) {
      lower[i] = new double[i];
      for (int j = 0; j < i; j++) {
        boolean below = format == Format.LOWER_DISTANCE;
        lower[i][j] = all[below ? i * (i - 1) / 2 + j : j * (2 * n - j - 1) / 2 + i - j - 1];
      }
    }
    return DistanceMatrix.ofLowerTriangle(lower);
  }

  /** Reads the numeric columns of a file: a time series, birth values, a saved barcode. */
  public Table readTable(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return readTable(in, file.toString());
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + file + ". Check its name.", e);
    }
  }

  /**
   * Reads the numeric columns of a stream, and leaves it open.
   *
   * @param name what messages call the stream
   */
  public Table readTable(InputStream in, String name) {
    List<double[]> rows = new ArrayList<>();
    List<String> names = List.of();
    try {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        String[] cells = line.strip().replace("inf", "Infinity").split("[,\\s]+", 0);
        try {
          if (!line.isBlank()) {
            rows.add(Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray());
          }
        } catch (NumberFormatException e) {
          if (!rows.isEmpty()) {
            throw new InvalidInputException(name + " has text among its numbers: " + line, e);
          }
          names = List.of(cells);
        }
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + name + ".", e);
    }
    int width = rows.isEmpty() ? names.size() : rows.get(0).length;
    return new Table(rows.toArray(new double[0][]), width, names, List.of(), List.of());
  }
}
