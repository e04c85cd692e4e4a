/**
 * Answers questions about the edges of a space without listing them: which come first at a vertex,
 * which have an empty lune, and which first join two or three cells. It knows no algebra.
 *
 * <p>The <em>lune</em> of an edge is the set of points that are joined to both its ends by earlier
 * edges, and any such point is a <em>witness</em> of the edge.
 */
@NullMarked
package org.newvr.internal.lune;

import org.jspecify.annotations.NullMarked;
