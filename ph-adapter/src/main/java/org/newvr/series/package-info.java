/** Time series as point clouds. Depends on {@code space}. */
@NullMarked
package org.newvr.series;

import org.jspecify.annotations.NullMarked;
