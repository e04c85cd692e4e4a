/**
 * Euler curves and simplex counts of one large cloud, and barcodes of many small ones, on Apache
 * Spark. Start at {@link org.newvr.spark.SparkRips}. Depends on the library and on Spark SQL.
 */
@NullMarked
package org.newvr.spark;

import org.jspecify.annotations.NullMarked;
