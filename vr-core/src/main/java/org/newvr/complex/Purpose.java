package org.newvr.complex;

/** What an explicit complex is wanted for, which decides how much memory it needs. */
public enum Purpose {
  /** The simplex tree alone. */
  TREE,

  /** The tree and its filtered stream. */
  STREAM,

  /** The tree, its stream, and their barcode from the boundary-matrix reducer. */
  BARCODE
}
