package org.newvr.internal.tree;

/** Counts the nodes that a {@link Builder} would add. The last layer takes only a count of bits. */
final class Counter implements Subtrees {
  private static final int STEPS_BETWEEN_REPORTS = 1 << 16;

  private final LookupTable table;
  private final Watcher watcher;
  private final int top;
  private final long[] counts;
  private final long[] given;
  private final long[][] sets;
  private long steps;

  /** Hears from a counter now and then, and throws to stop it. */
  @FunctionalInterface
  interface Watcher {
    /** Takes the counts so far, and the steps of a nanosecond or two since the last report. */
    void report(long[] counts, long steps);
  }

  Counter(LookupTable table, int top, Watcher watcher) {
    this.table = table;
    this.top = top;
    this.watcher = watcher;
    counts = new long[top + 1];
    given = new long[top + 1];
    sets = new long[top][0];
  }

  /** Gives the counts by dimension since the last call. */
  void moveCountsTo(long[] target) {
    for (int d = 2; d <= top; d++) {
      target[d] = counts[d] - given[d];
      given[d] = counts[d];
    }
  }

  @Override
  public void addBelowRoot(int root) {
    long[] set = set(1);
    for (int word = root >>> 6; word < table.words(); word++) {
      set[word] = table.neighbors(root, word);
    }
    countBelow(1, root >>> 6, table.lastWord(root));
  }

  @Override
  public void addBelow(int depth, Siblings family) {
    table.selectAll(set(depth));
    steps += 4L * table.edgeCount() + 16L * family.size(); // For loading the table.
    countBelow(depth, 0, table.words() - 1);
  }

  @Override
  public void addChildren(int depth, Siblings children) {
    counts[depth + 1] += children.size();
    worked(16 + 4L * children.size());
  }

  private long[] set(int depth) {
    if (sets[depth].length < table.words()) {
      sets[depth] = new long[table.words()];
    }
    return sets[depth];
  }

  private void countBelow(int depth, int firstWord, int lastWord) {
    long[] set = sets[depth];
    if (depth + 1 == top) {
      countLeaves(set, firstWord, lastWord);
      return;
    }
    long[] children = set(depth + 1);
    long found = 0;
    for (int word = firstWord; word <= lastWord; word++) {
      for (long bits = set[word]; bits != 0; bits &= bits - 1) {
        int v = 64 * word + Long.numberOfTrailingZeros(bits);
        int count = table.intersect(set, v, word, lastWord, children);
        found += count;
        if (count > 1) {
          steps += count;
          countBelow(depth + 1, word, lastWord);
        }
      }
    }
    counts[depth + 1] += found;
    worked(8);
  }

  private void countLeaves(long[] set, int firstWord, int lastWord) {
    long found = 0;
    for (int word = firstWord; word <= lastWord; word++) {
      found += table.countEdges(set, word, lastWord);
    }
    counts[top] += found;
    worked(8 + (found >>> 4));
  }

  private void worked(long more) {
    steps += more;
    if (steps >= STEPS_BETWEEN_REPORTS) {
      watcher.report(counts, steps);
      steps = 0;
    }
  }
}
