package org.newvr.distance;

import java.util.Arrays;

/**
 * The basis of the network simplex method: a flow on a spanning tree of arcs without capacities,
 * and potentials under which each tree arc has reduced cost zero.
 *
 * <p>The tree stays strongly feasible (an arc with no flow points towards the root), which rules
 * out cycling on ties (Cunningham 1976). Each node stores the arc to its parent.
 */
final class SpanningFlow {
  private static final int NONE = -1;

  /** An arc's reduced cost is its cost, less the potential of its tail, plus that of its head. */
  final long[] potential;

  private final int[] parent;
  private final boolean[] pointsUp;
  private final int[] flow;
  private final int[] depth;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;
  private final int[] queue;

  /** Creates a star, whose root is the node after the others. A negative supply is a demand. */
  SpanningFlow(int[] supplies, long[] costs) {
    int root = supplies.length;
    potential = new long[root + 1];
    parent = new int[root + 1];
    pointsUp = new boolean[root + 1];
    flow = new int[root + 1];
    depth = new int[root + 1];
    firstChild = new int[root + 1];
    nextSibling = new int[root + 1];
    previousSibling = new int[root + 1];
    queue = new int[root + 1];
    Arrays.fill(firstChild, NONE);
    for (int node = 0; node < root; node++) {
      attach(node, root, supplies[node] > 0, Math.abs(supplies[node]));
      potential[node] = pointsUp[node] ? costs[node] : -costs[node];
      depth[node] = 1;
    }
  }

  int parent(int node) {
    return parent[node];
  }

  /** Returns the flow between a node and its parent. */
  int flow(int node) {
    return flow[node];
  }

  long reducedCost(int tail, int head, long cost) {
    return cost - potential[tail] + potential[head];
  }

  /** Brings in an arc of negative reduced cost, and pushes flow round the cycle that it closes. */
  void pivot(int tail, int head, long reducedCost) {
    int apex = commonAncestor(tail, head);
    // Of the arcs that run dry, the last on the way from the apex to the tail, head and apex goes.
    int amount = Integer.MAX_VALUE;
    int leaving = NONE;
    for (int node = head; node != apex; node = parent[node]) {
      if (!pointsUp[node] && flow[node] <= amount) {
        amount = flow[node];
        leaving = node;
      }
    }
    boolean tailMoves = false;
    for (int node = tail; node != apex; node = parent[node]) {
      if (pointsUp[node] && flow[node] < amount) {
        amount = flow[node];
        leaving = node;
        tailMoves = true;
      }
    }
    if (amount > 0) {
      pushUp(head, apex, amount);
      pushUp(tail, apex, -amount);
    }
    int moved = tailMoves ? tail : head;
    rehang(moved, leaving, tailMoves ? head : tail, tailMoves, amount);
    shiftSubtree(moved, tailMoves ? reducedCost : -reducedCost);
  }

  private int commonAncestor(int first, int second) {
    int a = first;
    int b = second;
    while (a != b) {
      if (depth[a] > depth[b]) {
        a = parent[a];
      } else {
        b = parent[b];
      }
    }
    return a;
  }

  private void pushUp(int from, int ancestor, int amount) {
    for (int node = from; node != ancestor; node = parent[node]) {
      flow[node] += pointsUp[node] ? amount : -amount;
    }
  }

  /** Cuts the subtree of top, and hangs it from another node by one of its own. */
  private void rehang(int handle, int top, int hook, boolean up, int amount) {
    int node = handle;
    int newParent = hook;
    boolean newUp = up;
    int newFlow = amount;
    while (newParent != top) {
      int oldParent = parent[node];
      boolean oldUp = pointsUp[node];
      int oldFlow = flow[node];
      detach(node);
      attach(node, newParent, newUp, newFlow);
      newParent = node;
      newUp = !oldUp;
      newFlow = oldFlow;
      node = oldParent;
    }
  }

  private void detach(int node) {
    if (previousSibling[node] == NONE) {
      firstChild[parent[node]] = nextSibling[node];
    } else {
      nextSibling[previousSibling[node]] = nextSibling[node];
    }
    if (nextSibling[node] != NONE) {
      previousSibling[nextSibling[node]] = previousSibling[node];
    }
  }

  private void attach(int node, int above, boolean up, int amount) {
    parent[node] = above;
    pointsUp[node] = up;
    flow[node] = amount;
    previousSibling[node] = NONE;
    nextSibling[node] = firstChild[above];
    if (firstChild[above] != NONE) {
      previousSibling[firstChild[above]] = node;
    }
    firstChild[above] = node;
  }

  private void shiftSubtree(int top, long change) {
    queue[0] = top;
    for (int next = 0, queued = 1; next < queued; next++) {
      int node = queue[next];
      potential[node] += change;
      depth[node] = depth[parent[node]] + 1;
      for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
        queue[queued++] = child;
      }
    }
  }
}
