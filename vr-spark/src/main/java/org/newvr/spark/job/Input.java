package org.newvr.spark.job;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.newvr.space.Metric;
import org.newvr.spark.SparkRips;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say where the points are. */
final class Input {
  /** What pandas calls its index in Parquet. */
  private static final String PANDAS_INDEX = "__index_level_0__";

  @Parameters(
      paramLabel = "INPUT",
      description = "A file, folder or pattern, with a point in each row.")
  String path = "";

  @Option(
      names = "--format",
      paramLabel = "csv|parquet",
      description = "The input's format (default: Parquet if the files' names say so, else CSV).")
  @Nullable TableFormat format;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description =
          "The coordinates (default: all but keys and births). Without a header, columns are named 1, 2, ...")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--births",
      paramLabel = "NAME",
      description = "The column of the scales at which the points enter.")
  @Nullable String births;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "euclidean (the default), manhattan, chebyshev or cosine.")
  Metric metric = Metric.EUCLIDEAN;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a CSV file starts with names (default: guessed).")
  @Nullable Boolean header;

  @Option(
      names = "--separator",
      paramLabel = "TEXT",
      description = "What separates the cells of a CSV file (default: guessed).")
  @Nullable String separator;

  /** Reads the points, and says in one line what it took them to be. */
  SparkRips read(SparkSession spark, List<String> keys, PrintWriter notes) {
    Dataset<Row> table;
    String kind;
    if (format == null
        ? TableFormat.isParquet(spark.read().text(path).inputFiles())
        : format == TableFormat.PARQUET) {
      table = spark.read().parquet(path);
      kind = "Parquet";
    } else {
      CsvLayout layout = CsvLayout.guess(spark, path, separator, header);
      table = layout.read(spark, path, keys);
      kind = layout.toString();
    }
    List<String> coordinates = columns.isEmpty() ? otherColumns(table, keys) : columns;
    SparkRips rips = SparkRips.of(table, coordinates.toArray(String[]::new)).metric(metric);
    notes.println(
        "newvr-spark: Reading "
            + kind
            + ", with coordinates in columns "
            + String.join(", ", coordinates)
            + ".");
    return births == null ? rips : rips.births(births);
  }

  private List<String> otherColumns(Dataset<Row> table, List<String> keys) {
    return Arrays.stream(table.columns())
        .filter(name -> !keys.contains(name) && !name.equals(births))
        .filter(name -> !name.equals(PANDAS_INDEX) && !name.equals(CsvLayout.ROW_LABELS))
        .toList();
  }
}
