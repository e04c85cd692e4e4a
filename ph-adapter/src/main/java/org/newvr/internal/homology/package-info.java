/** What every method of computing persistence shares: its classes, H0, and chains for the user. */
@NullMarked
package org.newvr.internal.homology;

import org.jspecify.annotations.NullMarked;
