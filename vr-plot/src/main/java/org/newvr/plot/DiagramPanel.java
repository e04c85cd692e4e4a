package org.newvr.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;

/**
 * A persistence diagram, with a band over the bars that are no longer than their dimension's noise.
 */
record DiagramPanel(Barcode barcode, IntToDoubleFunction noiseLength, String bandName)
    implements Panel {
  private static final double OPEN_LINE_DEPTH = 12;
  private static final double LABELLED_SHARE = 0.91;
  private static final int CROWD = 2000;

  @Override
  public int width() {
    return 420;
  }

  @Override
  public int height() {
    return 400;
  }

  @Override
  public String description() {
    return "Persistence diagram";
  }

  @Override
  public void paint(Graphics2D g, Captions captions, int width, int height) {
    int[] dimensions = Dimensions.shown(barcode);
    Frame frame = new Frame(captions.orLabels("Birth", "Death"), width, height);
    frame.putLegendInside();
    for (int dimension : dimensions) {
      String name =
          Dimensions.name(dimension) + (barcode.bars(dimension).isEmpty() ? ": none" : "");
      frame.key(name, Palette.series(dimension), null, Mark.series(dimension));
    }
    Range noise = Range.of(Arrays.stream(dimensions).mapToDouble(noiseLength).toArray());
    boolean oneBand = noise.low() == noise.high();
    if (noise.high() > 0) {
      frame.key(bandName, Palette.tint(Palette.GUIDE, 0.8), Palette.solid(9), null);
    }
    boolean anyOpen = barcode.bars().stream().anyMatch(Bar::isOpen);
    Range scales = Dimensions.scales(barcode).with(noise.high());
    Axis axis = Axis.linear(captions.xRangeOr(scales.padded(0.04, anyOpen ? 0.14 : 0.05)));
    Axis deaths = anyOpen ? axis.unlabelledAbove(LABELLED_SHARE) : axis;
    Canvas canvas = frame.paint(g, axis, deaths);
    for (int i = 0; noise.high() > 0 && i < (oneBand ? 1 : dimensions.length); i++) {
      Color color = oneBand ? Palette.GUIDE : Palette.series(dimensions[i]);
      paintBand(canvas, axis.range(), noiseLength.applyAsDouble(dimensions[i]), color);
    }
    canvas.draw(parallel(canvas.area(), 0), Palette.GUIDE, Palette.solid(0.8));
    if (anyOpen) {
      paintOpenLine(g, canvas);
    }
    for (int dimension : dimensions) {
      paintPoints(canvas, dimension);
    }
  }

  private static void paintBand(Canvas canvas, Range scales, double length, Color color) {
    Rectangle2D area = canvas.area();
    Line2D edge = parallel(area, canvas.y(scales.low()) - canvas.y(scales.low() + length));
    Path2D.Double band = new Path2D.Double(edge);
    band.lineTo(area.getMaxX(), area.getMinY());
    band.lineTo(area.getMinX(), area.getMaxY());
    canvas.fill(band, Palette.translucent(color, 0.14));
    canvas.draw(edge, color, Palette.dashed(0.8));
  }

  /** Returns the line that runs so many pixels above the diagonal. */
  private static Line2D parallel(Rectangle2D area, double rise) {
    return new Line2D.Double(
        area.getMinX(), area.getMaxY() - rise, area.getMaxX(), area.getMinY() - rise);
  }

  private void paintOpenLine(Graphics2D g, Canvas canvas) {
    Rectangle2D area = canvas.area();
    double y = area.getMinY() + OPEN_LINE_DEPTH;
    g.setColor(Palette.INK);
    Text.draw(g, "∞", Text.TITLE, area.getMinX() - 6, y, 1);
    canvas.horizontal(y, Palette.GUIDE, Palette.dashed(0.8));
    if (barcode.isCutOff()) {
      String remark = "alive at the threshold, " + Text.brief(barcode.threshold());
      canvas.remark(remark, area.getCenterX(), y + OPEN_LINE_DEPTH, 0.5);
    }
  }

  private void paintPoints(Canvas canvas, int dimension) {
    List<Bar> bars = barcode.bars(dimension);
    int[] visible =
        canvas.visible(
            bars.size(), i -> canvas.x(bars.get(i).birth()), i -> y(canvas, bars.get(i)), 1);
    double radius = visible.length > CROWD ? 1.9 : 2.8;
    Color color = Palette.series(dimension);
    try (Canvas.Batch finite = canvas.filling(Palette.translucent(color, 0.85));
        Canvas.Batch open = canvas.drawing(color, Palette.solid(1.3))) {
      for (int i : visible) {
        Bar bar = bars.get(i);
        double x = canvas.x(bar.birth());
        if (bar.isOpen()) {
          open.add(Mark.series(dimension).at(x, y(canvas, bar), 3.3));
        } else {
          finite.add(Mark.series(dimension).at(x, y(canvas, bar), radius));
        }
      }
    }
  }

  private static double y(Canvas canvas, Bar bar) {
    return bar.isOpen() ? canvas.area().getMinY() + OPEN_LINE_DEPTH : canvas.y(bar.death());
  }
}
