package org.newvr.spark.job;

import java.util.Arrays;

/** The formats that the job reads and writes. */
enum TableFormat {
  CSV,
  PARQUET;

  /** Returns whether any of these names is that of a Parquet file. */
  static boolean isParquet(String... files) {
    return Arrays.stream(files).anyMatch(file -> file.matches("(?i).*\\.(parquet|parq|pq)/?"));
  }
}
