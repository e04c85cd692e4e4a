package org.newvr.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VertexSetsTest {
  @Test
  void aNearSetHasTheMembersOfItsRangeWhereverThatLies() {
    long[] set = new Random(1).longs(3).toArray();
    BitSet members = BitSet.valueOf(set);
    for (int v = 0; v < 192; v++) {
      for (int last = v; last < 192 && VertexSets.isNear(v, last); last++) {
        BitSet seen = new BitSet();
        int w = v;
        for (long near = VertexSets.near(set, 0, v, last);
            near != 0;
            near = VertexSets.rest(near)) {
          assertEquals(VertexSets.next(set, w + 1), w + VertexSets.step(near));
          w += VertexSets.step(near);
          seen.set(w - v - 1);
        }
        assertEquals(members.get(v + 1, last + 1), seen);
      }
    }
  }
}
