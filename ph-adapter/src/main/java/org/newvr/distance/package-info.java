/** Exact distances between persistence diagrams. Depends on {@code persistence}. */
@NullMarked
package org.newvr.distance;

import org.jspecify.annotations.NullMarked;
