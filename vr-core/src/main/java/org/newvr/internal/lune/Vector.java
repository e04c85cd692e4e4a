package org.newvr.internal.lune;

/** A vector in space. Those of the plane and of the line have zeros for their last coordinates. */
record Vector(double x, double y, double z) {
  static final Vector ZERO = new Vector(0, 0, 0);

  Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the unit vector in this direction, or zero if this is too short to have one. */
  Vector direction() {
    double square = dot(this);
    return times(Coordinates.isSafe(square) ? 1 / Math.sqrt(square) : 0);
  }
}
