/** A filtration with few edges whose bars are near the true ones. It depends on the covers. */
@NullMarked
package org.newvr.internal.sparse;

import org.jspecify.annotations.NullMarked;
