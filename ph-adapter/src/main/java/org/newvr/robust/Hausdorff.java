package org.newvr.robust;

/** The largest distance from a point of a space to the nearest point of a resample of it. */
final class Hausdorff implements Neighborhoods.Visitor {
  private final boolean[] isDrawn;
  private double largest;
  private double nearest;

  private Hausdorff(int[] drawn) {
    isDrawn = new boolean[drawn.length];
    for (int point : drawn) {
      isDrawn[point] = true;
    }
  }

  /** Returns the distance for a draw of as many points as the space has. */
  static double distance(Neighborhoods near, int[] drawn) {
    Hausdorff search = new Hausdorff(drawn);
    for (int point = 0; point < drawn.length; point++) {
      if (!search.isDrawn[point]) {
        search.nearest = Double.POSITIVE_INFINITY;
        near.search(point, search);
        search.largest = Math.max(search.largest, search.nearest);
      }
    }
    return search.largest;
  }

  @Override
  public double reach() {
    return nearest <= largest ? -1 : nearest; // A point this well covered sets no record.
  }

  @Override
  public void accept(int point, double distance) {
    if (isDrawn[point] && distance < nearest) {
      nearest = distance;
    }
  }
}
