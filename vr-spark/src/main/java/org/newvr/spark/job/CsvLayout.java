package org.newvr.spark.job;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.newvr.run.InvalidInputException;

/** How CSV files are laid out, judged from their first line. Every cell is read as text. */
record CsvLayout(String separator, boolean header, List<String> names) {
  /** The name for a first column that has none, which is how pandas and R write row labels. */
  static final String ROW_LABELS = "(row labels)";

  static final String NUMBER = "[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?";

  private static final String MALFORMED = "(malformed line)";

  static CsvLayout guess(
      SparkSession spark, String path, @Nullable String separator, @Nullable Boolean header) {
    List<Row> lines = spark.read().text(path).where(col("value").rlike("\\S")).takeAsList(1);
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "There are no rows in " + path + ". Give at least one point.");
    }
    String line = lines.get(0).getString(0);
    if (line.indexOf(0) >= 0) {
      throw new InvalidInputException(
          path
              + " is not UTF-8 text. Save it as UTF-8, or give --format parquet if it is Parquet.");
    }
    String between = separator != null ? separator : separatorOf(line);
    Row first =
        reader(spark, between).csv(spark.createDataset(List.of(line), Encoders.STRING())).first();
    List<String> cells =
        IntStream.range(0, first.size())
            .mapToObj(k -> first.isNullAt(k) ? "" : first.getString(k))
            .toList();
    boolean named = header != null ? header : isHeader(cells, line);
    return new CsvLayout(
        between,
        named,
        IntStream.range(0, cells.size()).mapToObj(k -> name(cells, k, named)).toList());
  }

  private static String separatorOf(String line) {
    String unquoted = line.replaceAll("\"[^\"]*\"", "").strip();
    return Stream.of("\t", ";", ",", " ").filter(unquoted::contains).findFirst().orElse(",");
  }

  private static boolean isHeader(List<String> cells, String line) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    boolean counts =
        IntStream.range(0, filled.size()).allMatch(k -> filled.get(k).equals(Integer.toString(k)));
    if (counts && !cells.get(0).isEmpty()) {
      throw new InvalidInputException(
          "The first line, "
              + line
              + ", may be a point or the names that pandas gives to columns. Give --header or --no-header.");
    }
    return counts || filled.stream().noneMatch(cell -> cell.matches(NUMBER));
  }

  /** A column with no name is named by its number, unless it holds row labels. */
  private static String name(List<String> cells, int k, boolean named) {
    if (cells.get(k).isEmpty() && k == 0 && named) {
      return ROW_LABELS;
    }
    return named && !cells.get(k).isEmpty() ? cells.get(k) : Integer.toString(k + 1);
  }

  private static DataFrameReader reader(SparkSession spark, String separator) {
    return spark
        .read()
        .option("sep", separator)
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", true)
        .option("ignoreTrailingWhiteSpace", true);
  }

  /**
   * Reads the files. A line with too few or too many cells keeps only its keys, so it is a bad row.
   */
  Dataset<Row> read(SparkSession spark, String path, List<String> keys) {
    // With pruning, Spark would not notice how many cells a line has.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    StructType schema = new StructType();
    for (String name : names) {
      schema = schema.add(name, DataTypes.StringType);
    }
    Dataset<Row> lines =
        reader(spark, separator)
            .schema(schema.add(MALFORMED, DataTypes.StringType))
            .option("columnNameOfCorruptRecord", MALFORMED)
            .option("header", header)
            .option(
                "enforceSchema", names.contains(ROW_LABELS)) // False compares each file's header.
            .csv(path);
    return lines.select(
        names.stream()
            .map(name -> keys.contains(name) ? Output.named(name) : number(name).as(name))
            .toArray(Column[]::new));
  }

  private Column number(String name) {
    Column cell = when(Output.named(MALFORMED).isNull(), Output.named(name));
    // Spreadsheets use semicolons just where the comma is the decimal mark.
    return separator.equals(";") ? regexp_replace(cell, ",", ".") : cell;
  }

  @Override
  public String toString() {
    return "CSV "
        + (header ? "with" : "without")
        + " a header, separated by \""
        + separator.replace("\t", "\\t")
        + "\"";
  }
}
