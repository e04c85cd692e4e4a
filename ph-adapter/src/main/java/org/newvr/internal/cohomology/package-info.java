/**
 * H0 and H1 with no list of edges, in memory that grows about as the number of points. A cochain is
 * held on the relative neighbourhood graph alone, and a search finds the first triangle on which it
 * is not closed. The architecture page has the proof.
 */
@NullMarked
package org.newvr.internal.cohomology;

import org.jspecify.annotations.NullMarked;
