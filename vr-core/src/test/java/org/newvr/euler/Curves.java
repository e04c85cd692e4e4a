package org.newvr.euler;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import org.newvr.oracle.BruteForce;

/** The oracle's curves, as curves. */
final class Curves {
  private Curves() {}

  static EulerCurve of(List<BruteForce.Cell> cells) {
    NavigableMap<Double, Long> steps = BruteForce.eulerCurve(cells);
    EulerCurve curve =
        EulerCurve.of(
            steps.keySet().stream().mapToDouble(scale -> scale).toArray(),
            steps.values().stream().map(BigInteger::valueOf).toArray(BigInteger[]::new));
    assert curve.size() == steps.size();
    return curve;
  }
}
