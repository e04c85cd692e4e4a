/**
 * Persistence by reducing the boundary matrix of any filtered stream. Depends on {@code complex}
 * and {@code persistence}.
 */
@NullMarked
package org.newvr.matrix;

import org.jspecify.annotations.NullMarked;
