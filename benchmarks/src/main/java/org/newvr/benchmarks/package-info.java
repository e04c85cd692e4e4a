/** The Java side of {@code benchmarks/run}: times one library call. Uses the public API alone. */
@NullMarked
package org.newvr.benchmarks;

import org.jspecify.annotations.NullMarked;
