/** The spatial index: points ordered so that nested runs of them lie close together. */
@NullMarked
package org.newvr.internal.spatial;

import org.jspecify.annotations.NullMarked;
