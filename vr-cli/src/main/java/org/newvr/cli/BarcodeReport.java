package org.newvr.cli;

import java.util.List;
import org.newvr.cli.internal.output.Json;
import org.newvr.cli.internal.output.TextSink;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;

/** A barcode, with whatever else was asked about its bars. */
record BarcodeReport(Sample sample, Barcode barcode) implements Report {

  static int lastDimensionWithBars(Barcode barcode) {
    return barcode.size() == 0 ? 0 : barcode.bars().get(barcode.size() - 1).dimension();
  }

  @Override
  public void csv(TextSink out) {
    out.line("dim,birth,death");
    List<Bar> bars = barcode.bars();
    for (int i = 0; i < bars.size(); i++) {
      csvRow(out, bars.get(i), i);
    }
  }

  private void csvRow(TextSink out, Bar bar, int index) {
    out.integer(bar.dimension()).put(',').number(bar.birth()).put(',').number(bar.death());
    out.put('\n');
  }

  @Override
  public void json(Json json) {
    json.name("field").string(barcode.field().toString());
    json.name("modulus").integer(barcode.field().modulus());
    json.name("max_homology_dim").integer(barcode.maxHomologyDimension());
    json.name("threshold").number(barcode.threshold());
    json.name("cut_off").bool(barcode.isCutOff());
    sample.json(json);
    json.name("bars").list();
    List<Bar> bars = barcode.bars();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      json.object().name("dim").integer(bar.dimension());
      json.name("birth").number(bar.birth()).name("death").number(bar.death());
      json.end();
    }
    json.end();
  }

  @Override
  public void summary(TextSink out) {
    new BarcodeSummary(this).write(out);
  }
}
