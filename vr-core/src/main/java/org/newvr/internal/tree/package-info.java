/**
 * The storage of simplex trees, and the New-VR expansion that fills it. Not part of the API.
 * Depends on the ranked graph.
 */
@NullMarked
package org.newvr.internal.tree;

import org.jspecify.annotations.NullMarked;
