/**
 * Threads, interruption and progress for one computation. Not part of the API. Depends on {@code
 * run}.
 */
@NullMarked
package org.newvr.internal.work;

import org.jspecify.annotations.NullMarked;
