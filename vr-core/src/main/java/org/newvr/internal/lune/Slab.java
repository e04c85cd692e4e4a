package org.newvr.internal.lune;

import org.newvr.internal.spatial.Cell;

/**
 * A box round a Euclidean cell that is turned to fit it. If the cell lies near a line or a plane,
 * this is thin whichever way that runs.
 */
final class Slab {
  /** A direction this much shorter than the first could not be made square to it. */
  private static final double FLATTEST = 1e-4;

  final Cell cell;
  final double leastWeight;

  /** The middle of the box. */
  final double x;

  final double y;
  final double z;

  /** By how much rounding may have left a vertex outside. */
  final double error;

  private final double[] halfSides = new double[9];

  Slab(Cell cell, BoxGeometry geometry) {
    this.cell = cell;
    Vector origin = geometry.place(cell.from);
    Vector chord = farthestFrom(origin, Vector.ZERO, geometry);
    Vector end = origin.plus(1, chord);
    Vector u = farthestFrom(end, Vector.ZERO, geometry).direction();
    Vector across = farthestFrom(end, u, geometry);
    if (u.dot(u) == 0) {
      u = new Vector(1, 0, 0);
    }
    if (!(across.dot(across) > FLATTEST * FLATTEST * chord.dot(chord) + 1e-250)) {
      across = u.cross(Math.abs(u.z()) < 0.5 ? new Vector(0, 0, 1) : new Vector(1, 0, 0));
    }
    Vector v = across.direction();
    Vector[] axes = {u, v, u.cross(v)};
    Vector sum = Vector.ZERO;
    for (int k = 0; k < 3; k++) {
      double low = 0;
      double high = 0;
      for (int vertex = cell.from; vertex < cell.to; vertex++) {
        double along = geometry.place(vertex).plus(-1, origin).dot(axes[k]);
        low = along < low ? along : low;
        high = along > high ? along : high;
      }
      sum = sum.plus((high + low) / 2, axes[k]);
      halfSides[3 * k] = axes[k].x() * (high - low) / 2;
      halfSides[3 * k + 1] = axes[k].y() * (high - low) / 2;
      halfSides[3 * k + 2] = axes[k].z() * (high - low) / 2;
    }
    x = origin.x() + sum.x();
    y = origin.y() + sum.y();
    z = origin.z() + sum.z();
    error = 1e-9 * geometry.width(cell) + Math.ulp(x) + Math.ulp(y) + Math.ulp(z);
    leastWeight = geometry.leastWeight(cell);
  }

  /** Returns the longest offset from a place to a vertex, less its part along a unit vector. */
  private Vector farthestFrom(Vector place, Vector ignored, BoxGeometry geometry) {
    int farthest = cell.from;
    double largest = 0;
    for (int vertex = cell.from; vertex < cell.to; vertex++) {
      Vector offset = geometry.place(vertex).plus(-1, place);
      double square = offset.dot(offset) - offset.dot(ignored) * offset.dot(ignored);
      if (square > largest) {
        largest = square;
        farthest = vertex;
      }
    }
    Vector offset = geometry.place(farthest).plus(-1, place);
    return offset.plus(-offset.dot(ignored), ignored);
  }

  /** Returns how far the box reaches from its middle along a vector, either way. */
  double reach(double dx, double dy, double dz) {
    double[] h = halfSides;
    return Math.abs(dx * h[0] + dy * h[1] + dz * h[2])
        + Math.abs(dx * h[3] + dy * h[4] + dz * h[5])
        + Math.abs(dx * h[6] + dy * h[7] + dz * h[8]);
  }
}
