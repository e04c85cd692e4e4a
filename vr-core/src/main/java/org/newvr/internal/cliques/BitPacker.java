package org.newvr.internal.cliques;

/**
 * Moves the bits that a mask selects to the low end of a word, in order. It is {@code
 * Long.compress} of Java 19, with the work on the mask done once for many words.
 *
 * <p>A bit must move right by the number of unselected bits below it. Round r moves the bits for
 * which that number has 2^r in binary (Warren, Hacker's Delight, "Compress").
 */
final class BitPacker {
  private static final int ROUNDS = 6;

  private final long[] movers = new long[ROUNDS];
  private long selected;

  void select(long mask) {
    selected = mask;
    long occupied = mask;
    long gaps = ~mask << 1;
    for (int round = 0; round < ROUNDS; round++) {
      long oddGapsBelow = gaps;
      for (int step = 0; step < ROUNDS; step++) {
        oddGapsBelow ^= oddGapsBelow << (1 << step);
      }
      movers[round] = oddGapsBelow & occupied;
      occupied = move(occupied, round);
      gaps &= ~oddGapsBelow;
    }
  }

  long pack(long word) {
    long bits = word & selected;
    for (int round = 0; round < ROUNDS; round++) {
      bits = move(bits, round);
    }
    return bits;
  }

  private long move(long bits, int round) {
    long moving = bits & movers[round];
    return (bits ^ moving) | moving >>> (1 << round);
  }
}
