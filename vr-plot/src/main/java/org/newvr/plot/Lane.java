package org.newvr.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;

/**
 * The bars of one dimension, from the top in order of birth and death.
 *
 * <p>With more bars than rows of pixels, neighbours share a row, which shows their union in a pale
 * colour. Bars far longer than the rest are then drawn again in full, so that none is lost in the
 * crowd.
 */
final class Lane {
  private static final double MARGIN = 6;
  private static final double WIDEST_PITCH = 12;
  private static final double LEAST_PITCH = 0.5;
  private static final double SHORTEST_BAR = 0.7;
  private static final double ARROW_RADIUS = 3.4;
  private static final int MOST_STRESSED = 20;

  private final Canvas canvas;
  private final Barcode barcode;
  private final int dimension;
  private final List<Bar> bars;
  private final Color color;
  private final int rows;
  private final double pitch;
  private final double top;

  Lane(Canvas canvas, Barcode barcode, int dimension, double laneTop, double height) {
    this.canvas = canvas;
    this.barcode = barcode;
    this.dimension = dimension;
    bars = barcode.bars(dimension);
    color = Palette.series(dimension);
    double room = Math.max(height / 2, height - 2 * MARGIN);
    rows = Math.max(1, Math.min(bars.size(), (int) (room / LEAST_PITCH)));
    pitch = Math.min(WIDEST_PITCH, room / rows);
    top = laneTop + (height - rows * pitch) / 2;
  }

  void paint() {
    if (bars.isEmpty()) {
      canvas.remark("no bars", canvas.area().getCenterX(), top + pitch / 2, 0.5);
      return;
    }
    boolean crowded = pitch < 2;
    // Crowded rows overlap a little, or seams would show between them.
    double thickness = crowded ? pitch + LEAST_PITCH : Math.min(4, 0.7 * pitch);
    try (Canvas.Batch ink = canvas.filling(crowded ? Palette.tint(color, 0.4) : color)) {
      for (int row = 0; row < rows; row++) {
        addUnion(ink, bars.subList(firstIn(row), firstIn(row + 1)), middleOf(row), thickness);
      }
    }
    if (crowded) {
      stressLongest();
    }
    paintArrows();
  }

  private int firstIn(int row) {
    return (int) (((long) row * bars.size() + rows - 1) / rows);
  }

  private double middleOf(int row) {
    return top + (row + 0.5) * pitch;
  }

  private double heightOf(int index) {
    return middleOf((int) ((long) index * rows / bars.size()));
  }

  private void addUnion(Canvas.Batch ink, List<Bar> byBirth, double y, double thickness) {
    double left = canvas.x(byBirth.get(0).birth());
    double right = left;
    for (Bar bar : byBirth) {
      if (canvas.x(bar.birth()) > right + SHORTEST_BAR) {
        ink.add(line(left, right, y, thickness));
        left = canvas.x(bar.birth());
      }
      right = Math.max(right, endOf(bar));
    }
    ink.add(line(left, right, y, thickness));
  }

  private void stressLongest() {
    List<Bar> longest = barcode.longest(dimension, MOST_STRESSED);
    double ordinary = longest.get(longest.size() - 1).length();
    for (Bar bar : longest) {
      if (bar.length() > 2 * ordinary) {
        double y = heightOf(Collections.binarySearch(bars, bar));
        canvas.fill(line(canvas.x(bar.birth()), endOf(bar), y, 1.6), color);
      }
    }
  }

  private void paintArrows() {
    double last = Double.NEGATIVE_INFINITY;
    try (Canvas.Batch ink = canvas.filling(color)) {
      for (int i = 0; i < bars.size(); i++) {
        Bar bar = bars.get(i);
        if (bar.isOpen() && canvas.x(bar.birth()) < arrowX() && heightOf(i) > last + ARROW_RADIUS) {
          last = heightOf(i);
          ink.add(Mark.ARROWHEAD.at(arrowX(), last, Math.max(ARROW_RADIUS, 0.4 * pitch)));
        }
      }
    }
  }

  private double endOf(Bar bar) {
    return bar.isOpen() ? arrowX() : canvas.x(bar.death());
  }

  private double arrowX() {
    return canvas.area().getMaxX() - 10;
  }

  private static Rectangle2D line(double left, double right, double y, double thickness) {
    return new Rectangle2D.Double(
        left, y - thickness / 2, Math.max(SHORTEST_BAR, right - left), thickness);
  }
}
