/**
 * The link sweep, the default engine. Read {@code Classification}, {@code Matching}, {@code
 * Algebra} and {@code Homology} in that order. Not part of the API. Depends on vr-core and on
 * barcodes.
 */
@NullMarked
package org.newvr.internal.sweep;

import org.jspecify.annotations.NullMarked;
