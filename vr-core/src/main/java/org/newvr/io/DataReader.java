package org.newvr.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.newvr.run.InvalidInputException;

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
    return new DataReader(options.withFormat(format));
  }

  /**
   * Returns a reader that splits cells at this ASCII mark. A space stands for any run of spaces and
   * tabs.
   */
  public DataReader separator(char separator) {
    if (!Options.canSeparate(separator)) {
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
    try (InputStream in = open(file)) {
      return read(new Source(in, file.toString(), sizeOf(file)));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /**
   * Reads the points, distances or graph in a stream, and leaves it open.
   *
   * @param name what messages call the stream; an extension such as {@code .xyz} counts as a hint
   */
  public Dataset read(InputStream in, String name) {
    return read(new Source(in, name, Source.UNKNOWN_SIZE));
  }

  private Dataset read(Source source) {
    try (Reading reading = new Reading(source, options)) {
      return reading.dataset();
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source, e);
    }
  }

  /** Reads the numeric columns of a file: a time series, birth values, a saved barcode. */
  public Table readTable(Path file) {
    try (InputStream in = open(file)) {
      return readTable(new Source(in, file.toString(), sizeOf(file)));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /**
   * Reads the numeric columns of a stream, and leaves it open.
   *
   * @param name what messages call the stream
   */
  public Table readTable(InputStream in, String name) {
    return readTable(new Source(in, name, Source.UNKNOWN_SIZE));
  }

  private Table readTable(Source source) {
    try (Reading reading = new Reading(source, options)) {
      return reading.table();
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(source, e);
    }
  }

  /** Avoids channels where it can: a new JVM takes milliseconds to load them. */
  private static InputStream open(Path file) throws IOException {
    return isLocal(file) ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  /** Pipes, and some files of the system, have contents but report no length. */
  private static long sizeOf(Path file) throws IOException {
    long size = isLocal(file) ? file.toFile().length() : Files.size(file);
    return size > 0 && (!isLocal(file) || file.toFile().isFile()) ? size : Source.UNKNOWN_SIZE;
  }

  private static boolean isLocal(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  private static InvalidInputException unreadable(Path file, IOException e) {
    String cause = "it cannot be opened. Check its permissions.";
    if (Files.isDirectory(file)) {
      cause = "this is a folder. Name a file in it.";
    } else if (Files.notExists(file)) {
      cause = "there is no such file. Check its name and folder.";
    }
    return new InvalidInputException(file + ": " + cause, e);
  }
}
