/**
 * Euler characteristic curves, simplex counts and the Euler characteristic transform. Depends on
 * {@code complex} and the packages below it.
 */
@NullMarked
package org.newvr.euler;

import org.jspecify.annotations.NullMarked;
