/** The edges of a space, found and sorted once. Not part of the API. Depends on {@code space}. */
@NullMarked
package org.newvr.internal.graph;

import org.jspecify.annotations.NullMarked;
