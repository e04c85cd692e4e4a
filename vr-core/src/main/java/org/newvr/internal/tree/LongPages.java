package org.newvr.internal.tree;

import org.newvr.internal.work.Job;

/** An array of longs that may be longer than a Java array. */
final class LongPages {
  /** Pages of 128 MB: a collector leaves them in place and wastes little on rounding them up. */
  private static final int PAGE_BITS = 24;

  private static final int PAGE = 1 << PAGE_BITS;

  private final long[][] pages;

  /** Most arrays have no other page, and this saves them a step. */
  private final long[] first;

  /** Clearing fresh memory takes as long as filling it, so the job's threads share the pages. */
  LongPages(long length, Job job) {
    long[][] all = new long[(int) (length >>> PAGE_BITS) + 1][];
    if (all.length == 1) {
      all[0] = new long[(int) length];
    } else {
      job.forEach(
          "Reserving memory",
          all.length,
          (worker, page) ->
              all[page] = new long[(int) Math.min(PAGE, length - ((long) page << PAGE_BITS))]);
    }
    pages = all;
    first = all[0];
  }

  long get(long index) {
    return index < PAGE
        ? first[(int) index]
        : pages[(int) (index >>> PAGE_BITS)][(int) index & (PAGE - 1)];
  }

  void set(long index, long value) {
    if (index < PAGE) {
      first[(int) index] = value;
    } else {
      pages[(int) (index >>> PAGE_BITS)][(int) index & (PAGE - 1)] = value;
    }
  }
}
