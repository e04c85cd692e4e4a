package org.newvr.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one local session that all tests share. */
public final class LocalSpark {
  private LocalSpark() {}

  /** Returns the session, and starts it if need be. */
  public static SparkSession session() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.sql.codegen.wholeStage", false)
        .config("spark.sql.warehouse.dir", "target/warehouse")
        .getOrCreate();
  }

  static Dataset<Row> table(String schema, List<Row> rows) {
    return session().createDataFrame(rows, StructType.fromDDL(schema));
  }

  /** Returns points in space as columns x, y and z. */
  public static Dataset<Row> table(double[][] points) {
    return table(
        "x double, y double, z double",
        Arrays.stream(points).map(p -> RowFactory.create(p[0], p[1], p[2])).toList());
  }
}
