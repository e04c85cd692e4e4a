/**
 * Explicit complexes: the New-VR builder, its simplex tree and filtered streams. Depends on {@code
 * space} and the ranked graph.
 */
@NullMarked
package org.newvr.complex;

import org.jspecify.annotations.NullMarked;
