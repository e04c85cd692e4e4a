package org.newvr.loops;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.newvr.cycles.Chain;
import org.newvr.cycles.Representative;
import org.newvr.internal.work.Job;
import org.newvr.persistence.Bar;

/**
 * The winding of each edge, by which a cycle's homology class is a sum along it.
 *
 * <p>Take a cycle present at the birth of a bar. Its class just before the death is told by the
 * cocycles of the bars that live all that time, so only those are computed, and each only once.
 */
final class Annotation {
  private final Skeleton skeleton;
  private final List<Representative> representatives;
  private final Bar[] bars;
  private final BitSet missing = new BitSet();
  private final Winding[] windings;

  /** The representatives are those of all H1 bars. */
  Annotation(Skeleton skeleton, List<Representative> representatives) {
    this.skeleton = skeleton;
    this.representatives = representatives;
    bars = representatives.stream().map(Representative::bar).toArray(Bar[]::new);
    missing.set(0, bars.length);
    windings = new Winding[skeleton.graph.edgeCount()];
    Arrays.fill(windings, Winding.ZERO);
  }

  Skeleton skeleton() {
    return skeleton;
  }

  /** Returns the winding of an edge under the cocycles that outlast a bar. */
  IntFunction<Winding> throughout(Bar bar, Job job) {
    for (int i = missing.nextSetBit(0); i >= 0; i = missing.nextSetBit(i + 1)) {
      if (covers(bars[i], bar)) {
        job.checkpoint();
        add(i);
      }
    }
    Map<Integer, Winding> known = new HashMap<>();
    return edge ->
        windings[edge].isZero()
            ? Winding.ZERO
            : known.computeIfAbsent(edge, e -> windings[e].restrictedTo(i -> covers(bars[i], bar)));
  }

  /** Has no checkpoint past its first line, so that an interrupt never leaves half a cocycle. */
  private void add(int number) {
    Chain cocycle = representatives.get(number).cocycle();
    Winding unit = Winding.unit(number);
    skeleton.forEachTerm(
        cocycle,
        (edge, value) -> windings[edge] = windings[edge].plus(value, unit, cocycle.field()));
    missing.clear(number);
  }

  private static boolean covers(Bar outer, Bar inner) {
    return outer.birth() <= inner.birth() && outer.death() >= inner.death();
  }
}
