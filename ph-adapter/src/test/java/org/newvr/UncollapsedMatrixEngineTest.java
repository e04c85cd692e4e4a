package org.newvr;

import org.newvr.matrix.BoundaryMatrixReducer;
import org.newvr.persistence.Barcode;

class UncollapsedMatrixEngineTest extends EngineContract {
  @Override
  Barcode barcode(Rips rips) {
    return rips.engine(new BoundaryMatrixReducer()).edgeCollapse(false).barcode();
  }
}
