package org.newvr.spark;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Tables of integers of any size. Spark's numbers end at 38 digits, so each is also given as text.
 */
final class ExactColumns {
  private static final int MOST_DIGITS = 38;

  static final StructType CURVE = schema("scale", DataTypes.DoubleType, "euler");
  static final StructType COUNTS = schema("dim", DataTypes.IntegerType, "count");

  private ExactColumns() {}

  private static StructType schema(String key, DataType keyType, String value) {
    return new StructType()
        .add(key, keyType, false)
        .add(value, DataTypes.createDecimalType(MOST_DIGITS, 0), true)
        .add(value + "_text", DataTypes.StringType, false);
  }

  static Row row(Object key, BigInteger value) {
    BigDecimal number =
        value.bitLength() < Long.SIZE
            ? BigDecimal.valueOf(value.longValue())
            : new BigDecimal(value);
    return RowFactory.create(
        key, number.precision() <= MOST_DIGITS ? number : null, number.toString());
  }
}
