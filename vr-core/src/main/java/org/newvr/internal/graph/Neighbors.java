package org.newvr.internal.graph;

import java.util.List;
import org.newvr.internal.work.Job;

/**
 * The neighbours of each vertex through some unsorted edges. Those of v are in [start(v), start(v +
 * 1)).
 */
final class Neighbors {
  private final int[] starts;
  private final int[] neighbors;

  Neighbors(int n, List<EdgeList> lists, Job job) {
    starts = new int[n + 1];
    for (EdgeList list : lists) {
      job.checkpoint();
      count(list);
    }
    for (int v = 0; v < n; v++) {
      starts[v + 1] += starts[v];
    }
    neighbors = new int[starts[n]];
    for (EdgeList list : lists) {
      job.checkpoint();
      place(list);
    }
  }

  private void count(EdgeList list) {
    for (int i = 0; i < list.size; i++) {
      starts[EdgeList.lower(list.ends[i])]++;
      starts[EdgeList.higher(list.ends[i])]++;
    }
  }

  private void place(EdgeList list) {
    for (int i = 0; i < list.size; i++) {
      neighbors[--starts[EdgeList.lower(list.ends[i])]] = EdgeList.higher(list.ends[i]);
      neighbors[--starts[EdgeList.higher(list.ends[i])]] = EdgeList.lower(list.ends[i]);
    }
  }

  int start(int vertex) {
    return starts[vertex];
  }

  int at(int position) {
    return neighbors[position];
  }
}
