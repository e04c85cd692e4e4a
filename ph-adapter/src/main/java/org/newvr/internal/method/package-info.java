/** Chooses between the sweep and the implicit cohomology. Both give the same bars. */
@NullMarked
package org.newvr.internal.method;

import org.jspecify.annotations.NullMarked;
