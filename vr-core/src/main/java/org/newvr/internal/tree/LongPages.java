package org.newvr.internal.tree;

/** An array of longs that may be longer than a Java array. */
final class LongPages {
  /** Pages of 128 MB: a collector leaves them in place and wastes little on rounding them up. */
  private static final int PAGE_BITS = 24;

  private static final int PAGE = 1 << PAGE_BITS;

  private final long[][] pages;

  LongPages(long length) {
    pages = new long[(int) ((length + PAGE - 1) >>> PAGE_BITS)][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] = new long[(int) Math.min(PAGE, length - ((long) page << PAGE_BITS))];
    }
  }

  long get(long index) {
    return pages[(int) (index >>> PAGE_BITS)][(int) index & (PAGE - 1)];
  }

  void set(long index, long value) {
    pages[(int) (index >>> PAGE_BITS)][(int) index & (PAGE - 1)] = value;
  }
}
