/**
 * Barcodes, and the interface of whatever computes one from a filtered stream. Depends on {@code
 * complex}.
 */
@NullMarked
package org.newvr.persistence;

import org.jspecify.annotations.NullMarked;
