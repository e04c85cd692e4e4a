package org.newvr;

import org.newvr.matrix.BoundaryMatrixReducer;
import org.newvr.persistence.Barcode;

class MatrixEngineTest extends EngineContract {
  @Override
  Barcode barcode(Rips rips) {
    return rips.engine(new BoundaryMatrixReducer()).edgeCollapse(true).barcode();
  }
}
