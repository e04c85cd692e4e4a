/**
 * The edge collapse, which shrinks a filtration and keeps its barcode. Depends on {@code space} and
 * the ranked graph.
 */
@NullMarked
package org.newvr.collapse;

import org.jspecify.annotations.NullMarked;
