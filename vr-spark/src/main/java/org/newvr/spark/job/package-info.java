/** The program for spark-submit. Not part of the API. Depends on {@code spark} and picocli. */
@NullMarked
package org.newvr.spark.job;

import org.jspecify.annotations.NullMarked;
