/** Searches for near points, and covers by the farthest. It depends only on the spaces. */
@NullMarked
package org.newvr.internal.cover;

import org.jspecify.annotations.NullMarked;
