/**
 * Pictures of barcodes, curves and clouds, as SVG and PNG. Start at {@link org.newvr.plot.Plots}.
 * Nothing here needs a display.
 */
@NullMarked
package org.newvr.plot;

import org.jspecify.annotations.NullMarked;
