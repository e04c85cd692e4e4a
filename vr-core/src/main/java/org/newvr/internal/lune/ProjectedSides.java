package org.newvr.internal.lune;

/**
 * Bounds from below the longest side of any triangle across three Euclidean cells.
 *
 * <p>A side is at least its projection on the line between the middles of two cells, and the
 * longest side is at least the mean of any two or three. Such a mean is a sum of one term for each
 * corner, which the {@link Slab} of its cell bounds. On a smooth shape the error is of second order
 * in the size of a cell, where that of a gap between boxes is of first order. That matters where
 * many triangles are nearly the smallest, as all round the tube of a torus.
 */
final class ProjectedSides {
  /** Covers rounding. */
  private static final double MARGIN = 1e-12;

  /** More than any length whose square has lost digits to underflow. */
  private static final double TINY = 1e-130;

  private ProjectedSides() {}

  /** Returns whether every triangle across three cells surely has a side longer than a length. */
  static boolean areLonger(Slab a, Slab b, Slab c, double length) {
    // Plain numbers, since the JIT does not keep this many vectors in registers.
    double abX = b.x - a.x;
    double abY = b.y - a.y;
    double abZ = b.z - a.z;
    double bcX = c.x - b.x;
    double bcY = c.y - b.y;
    double bcZ = c.z - b.z;
    double caX = a.x - c.x;
    double caY = a.y - c.y;
    double caZ = a.z - c.z;
    // Each is a little too long, so that a side over its length is a vector of at most unit length.
    double ab = Math.sqrt(abX * abX + abY * abY + abZ * abZ) + TINY;
    double bc = Math.sqrt(bcX * bcX + bcY * bcY + bcZ * bcZ) + TINY;
    double ca = Math.sqrt(caX * caX + caY * caY + caZ * caZ) + TINY;
    double limit = length * (1 + MARGIN) + a.error + b.error + c.error + 3 * TINY;
    double overAb = ab + a.leastWeight + b.leastWeight - limit;
    double overBc = bc + b.leastWeight + c.leastWeight - limit;
    double overCa = ca + c.leastWeight + a.leastWeight - limit;
    if (overAb < 0 && overBc < 0 && overCa < 0) {
      return false;
    }
    double perAb = 1 / ab;
    double perBc = 1 / bc;
    double perCa = 1 / ca;
    // How much each corner can take off both its sides together, and then off each.
    double bothA =
        a.reach(caX * perCa - abX * perAb, caY * perCa - abY * perAb, caZ * perCa - abZ * perAb);
    double bothB =
        b.reach(abX * perAb - bcX * perBc, abY * perAb - bcY * perBc, abZ * perAb - bcZ * perBc);
    double bothC =
        c.reach(bcX * perBc - caX * perCa, bcY * perBc - caY * perCa, bcZ * perBc - caZ * perCa);
    if (overAb + overBc + overCa > bothA + bothB + bothC) {
      return true;
    }
    double aOnAb = a.reach(abX, abY, abZ) * perAb;
    double bOnAb = b.reach(abX, abY, abZ) * perAb;
    double bOnBc = b.reach(bcX, bcY, bcZ) * perBc;
    double cOnBc = c.reach(bcX, bcY, bcZ) * perBc;
    double cOnCa = c.reach(caX, caY, caZ) * perCa;
    double aOnCa = a.reach(caX, caY, caZ) * perCa;
    return overAb > aOnAb + bOnAb
        || overBc > bOnBc + cOnBc
        || overCa > cOnCa + aOnCa
        || overAb + overBc > aOnAb + bothB + cOnBc
        || overBc + overCa > bOnBc + bothC + aOnCa
        || overCa + overAb > cOnCa + bothA + bOnAb;
  }
}
