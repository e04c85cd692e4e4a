package org.newvr.plot;

import org.jspecify.annotations.Nullable;

/** What a user may set on every kind of picture. Null leaves the choice to the panel. */
record Captions(
    String title, @Nullable String xLabel, @Nullable String yLabel, @Nullable Range xRange) {
  static final Captions NONE = new Captions("", null, null, null);

  Captions withTitle(String text) {
    return new Captions(Text.oneLine(text), xLabel, yLabel, xRange);
  }

  Captions withXLabel(String text) {
    return new Captions(title, Text.oneLine(text), yLabel, xRange);
  }

  Captions withYLabel(String text) {
    return new Captions(title, xLabel, Text.oneLine(text), xRange);
  }

  Captions withXRange(Range range) {
    return new Captions(title, xLabel, yLabel, range);
  }

  /** Fills the gaps, but for the title, from other captions. */
  Captions orElse(Captions other) {
    return new Captions(
        title,
        xLabel == null ? other.xLabel : xLabel,
        yLabel == null ? other.yLabel : yLabel,
        xRange == null ? other.xRange : xRange);
  }

  Captions orLabels(String x, String y) {
    return orElse(new Captions("", x, y, null));
  }

  Range xRangeOr(Range fallback) {
    return xRange == null ? fallback : xRange;
  }
}
