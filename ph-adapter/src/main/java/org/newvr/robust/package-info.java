/**
 * Tools for noisy and large data: the distance to measure, subsamples and confidence bands. Depends
 * on {@code org.newvr}.
 */
@NullMarked
package org.newvr.robust;

import org.jspecify.annotations.NullMarked;
