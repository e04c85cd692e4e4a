/**
 * How a computation runs and how it fails: threads, progress and the library's exceptions. Depends
 * on nothing.
 */
@NullMarked
package org.newvr.run;

import org.jspecify.annotations.NullMarked;
