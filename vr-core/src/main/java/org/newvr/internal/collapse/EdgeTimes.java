package org.newvr.internal.collapse;

import org.newvr.internal.work.Job;

/** A table from edges to their times. */
interface EdgeTimes {
  /** A square is used while it has at most this many entries for each edge. */
  int MOST_ENTRIES_PER_EDGE = 6;

  /** Returns the time of an edge that was put. */
  int get(int a, int b);

  /** Adds an edge that is not yet there. */
  void put(int a, int b, int time);

  static EdgeTimes of(int vertexCount, int edgeCount, Job job) {
    return (long) vertexCount * vertexCount <= (long) MOST_ENTRIES_PER_EDGE * edgeCount
        ? new Square(vertexCount)
        : new HashedTimes(job);
  }

  /** Times in a matrix. The search reads along one vertex's row, which then stays in the cache. */
  final class Square implements EdgeTimes {
    private final int[][] times;

    private Square(int vertexCount) {
      times = new int[vertexCount][vertexCount];
    }

    @Override
    public int get(int a, int b) {
      return times[a][b];
    }

    @Override
    public void put(int a, int b, int time) {
      times[a][b] = time;
      times[b][a] = time;
    }
  }
}
