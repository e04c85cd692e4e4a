package org.newvr.internal.collapse;

import org.newvr.internal.work.Job;

/** Times in a hash table, whose size follows the edges that were put. */
final class HashedTimes implements EdgeTimes {
  private static final long FREE = 0; // No edge has this key, since its ends differ.
  private static final int LARGEST_TABLE = 1 << 30;

  private final Job job;
  private long[] keys = new long[64];
  private int[] times = new int[64];
  private int size;

  HashedTimes(Job job) {
    this.job = job;
  }

  @Override
  public int get(int a, int b) {
    return times[place(key(a, b))];
  }

  @Override
  public void put(int a, int b, int time) {
    if (++size > keys.length / 2) {
      grow();
    }
    store(key(a, b), time);
  }

  private void grow() {
    if (keys.length == LARGEST_TABLE) {
      throw new OutOfMemoryError("More edges remain than a table holds.");
    }
    long[] oldKeys = keys;
    int[] oldTimes = times;
    keys = new long[2 * oldKeys.length];
    times = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != FREE) {
        job.checkpoint();
        store(oldKeys[i], oldTimes[i]);
      }
    }
  }

  private void store(long key, int time) {
    int place = place(key);
    keys[place] = key;
    times[place] = time;
  }

  private int place(long key) {
    int mask = keys.length - 1;
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (keys[place] != key && keys[place] != FREE) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }
}
