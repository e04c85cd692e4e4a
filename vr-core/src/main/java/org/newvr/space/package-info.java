/**
 * The inputs: points with a metric, distance matrices and sparse graphs. Depends on {@code run}.
 */
@NullMarked
package org.newvr.space;

import org.jspecify.annotations.NullMarked;
