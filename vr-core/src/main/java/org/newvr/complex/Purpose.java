package org.newvr.complex;

import org.newvr.internal.size.Footprint;

/** What an explicit complex is wanted for, which decides how much memory it needs. */
public enum Purpose {
  /** The simplex tree alone. */
  TREE(Footprint.TREE),

  /** The tree and its filtered stream. */
  STREAM(Footprint.STREAM),

  /** The tree, its stream, and their barcode from the boundary-matrix reducer. */
  BARCODE(Footprint.BARCODE);

  final Footprint footprint;

  Purpose(Footprint footprint) {
    this.footprint = footprint;
  }
}
