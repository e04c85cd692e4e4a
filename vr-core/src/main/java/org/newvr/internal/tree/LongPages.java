package org.newvr.internal.tree;

import org.newvr.internal.work.Job;

/** An array of longs that may be longer than a Java array. */
final class LongPages {
  private static final int PAGE_BITS = Pages.BITS;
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

  /** Copies the first entries of an array to consecutive places. */
  void copy(long[] entries, int count, long start) {
    for (int done = 0, part; done < count; done += part) {
      int offset = (int) (start + done) & (PAGE - 1);
      part = Math.min(count - done, PAGE - offset);
      System.arraycopy(entries, done, pages[(int) ((start + done) >>> PAGE_BITS)], offset, part);
    }
  }

  /** Returns so many entries in one array, which may be this one's own and is not to be changed. */
  long[] flat(int length) {
    if (pages.length == 1) {
      return first;
    }
    long[] flat = new long[length];
    for (int page = 0; page < pages.length; page++) {
      System.arraycopy(pages[page], 0, flat, page << PAGE_BITS, pages[page].length);
    }
    return flat;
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
