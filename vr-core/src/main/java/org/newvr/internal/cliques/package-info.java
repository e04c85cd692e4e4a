/**
 * Counts cliques by pivoting, without listing them. Not part of the API. Depends on {@code graph},
 * {@code link} and {@code work}.
 */
@NullMarked
package org.newvr.internal.cliques;

import org.jspecify.annotations.NullMarked;
