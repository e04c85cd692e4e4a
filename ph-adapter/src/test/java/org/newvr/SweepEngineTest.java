package org.newvr;

import org.newvr.persistence.Barcode;

class SweepEngineTest extends EngineContract {
  @Override
  Barcode barcode(Rips rips) {
    return rips.barcode();
  }
}
