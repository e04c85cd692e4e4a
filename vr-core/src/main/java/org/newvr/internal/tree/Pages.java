package org.newvr.internal.tree;

/**
 * The size of the pages that hold long arrays. Large pages, about a 64th of the heap, are never
 * copied by the collector. But they need room in one piece, which a small heap may lack, so that
 * gets pages of 32 kB.
 */
public final class Pages {
  /** A page holds 2^BITS longs. */
  public static final int BITS = bits(Runtime.getRuntime().maxMemory());

  private Pages() {}

  private static int bits(long heap) {
    return heap < 1L << 30 ? 12 : Math.min(25, Math.max(22, 54 - Long.numberOfLeadingZeros(heap)));
  }
}
