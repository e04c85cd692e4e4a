/**
 * Where a bar is: its simplices of birth and death, its cycle and its cocycle. Depends on the link
 * sweep and on barcodes.
 */
@NullMarked
package org.newvr.cycles;

import org.jspecify.annotations.NullMarked;
