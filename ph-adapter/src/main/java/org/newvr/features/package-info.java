/**
 * Barcodes as arrays of fixed length, for statistics and learning. Depends on {@code persistence}.
 */
@NullMarked
package org.newvr.features;

import org.jspecify.annotations.NullMarked;
