package org.newvr.benchmarks.paper;

/**
 * The critical step, in the paper's four forms: which of some vertices are upper neighbours of v?
 *
 * <p>A comparison is one look-up in the table, or one step of a merge. The count comes from the
 * loop's indices when it ends, so counting does not slow the loop.
 */
abstract sealed class ChildSearch {
  long comparisons;

  /**
   * Writes the upper neighbours of v among the ascending candidates[from] to candidates[to - 1]
   * into children, which may be the same array, and returns how many there are.
   */
  abstract int find(Graph graph, int v, int[] candidates, int from, int to, int[] children);

  /** Table-Lookup: asks the table about each candidate up to L(v). */
  static final class TableLookup extends ChildSearch {
    @Override
    int find(Graph graph, int v, int[] candidates, int from, int to, int[] children) {
      boolean[] adjacent = graph.tableRow(v);
      int largest = graph.largestNeighbor(v);
      int count = 0;
      int i = from;
      for (; i < to && candidates[i] <= largest; i++) {
        if (adjacent[candidates[i]]) {
          children[count++] = candidates[i];
        }
      }
      comparisons += i - from;
      return count;
    }
  }

  /** Simplified-Table-Lookup: asks the table about every candidate. */
  static final class SimplifiedTableLookup extends ChildSearch {
    @Override
    int find(Graph graph, int v, int[] candidates, int from, int to, int[] children) {
      boolean[] adjacent = graph.tableRow(v);
      int count = 0;
      for (int i = from; i < to; i++) {
        if (adjacent[candidates[i]]) {
          children[count++] = candidates[i];
        }
      }
      comparisons += to - from;
      return count;
    }
  }

  /**
   * Merge-Intersect: a merge that also stops once either list has passed the other's last vertex.
   * The two stopping conditions as printed would lose simplices; this is what the text describes.
   */
  static final class MergeIntersect extends ChildSearch {
    @Override
    int find(Graph graph, int v, int[] candidates, int from, int to, int[] children) {
      int[] neighbors = graph.upperNeighbors(v);
      int count = 0;
      int i = from;
      int j = 0;
      while (i < to
          && j < neighbors.length
          && candidates[i] <= neighbors[neighbors.length - 1]
          && neighbors[j] <= candidates[to - 1]) {
        if (candidates[i] == neighbors[j]) {
          children[count++] = candidates[i++];
          j++;
        } else if (candidates[i] < neighbors[j]) {
          i++;
        } else {
          j++;
        }
      }
      comparisons += i - from + j - count;
      return count;
    }
  }

  /** Simplified-Merge-Intersect: merges until either list is used up. */
  static final class SimplifiedMergeIntersect extends ChildSearch {
    @Override
    int find(Graph graph, int v, int[] candidates, int from, int to, int[] children) {
      int[] neighbors = graph.upperNeighbors(v);
      int count = 0;
      int i = from;
      int j = 0;
      while (i < to && j < neighbors.length) {
        if (candidates[i] == neighbors[j]) {
          children[count++] = candidates[i++];
          j++;
        } else if (candidates[i] < neighbors[j]) {
          i++;
        } else {
          j++;
        }
      }
      comparisons += i - from + j - count;
      return count;
    }
  }
}
