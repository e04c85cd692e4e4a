package org.newvr.distance;

import java.util.Arrays;
import org.newvr.internal.work.Job;

/** The few arcs that have seemed worth using. Pricing them is far cheaper than pricing all. */
final class Shortlist {
  private static final int BLOCK = 256;

  private int[] tails = new int[64];
  private int[] heads = new int[64];
  private long[] costs = new long[64];
  private int size;

  void add(int tail, int head, long cost) {
    if (size == tails.length) {
      tails = Arrays.copyOf(tails, 2 * size);
      heads = Arrays.copyOf(heads, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
    }
    tails[size] = tail;
    heads[size] = head;
    costs[size++] = cost;
  }

  /** Pivots on the best arc of one block after another, until no arc here improves the flow. */
  void exhaust(SpanningFlow flow, Job job) {
    int blocks = (size + BLOCK - 1) / BLOCK;
    for (int block = 0, idle = 0; idle < blocks; block = (block + 1) % blocks) {
      job.checkpoint();
      idle = improve(flow, block * BLOCK, Math.min(size, (block + 1) * BLOCK)) ? 0 : idle + 1;
    }
  }

  private boolean improve(SpanningFlow flow, int from, int to) {
    int best = 0;
    long least = 0;
    for (int arc = from; arc < to; arc++) {
      long reduced = flow.reducedCost(tails[arc], heads[arc], costs[arc]);
      if (reduced < least) {
        least = reduced;
        best = arc;
      }
    }
    if (least < 0) {
      flow.pivot(tails[best], heads[best], least);
    }
    return least < 0;
  }
}
