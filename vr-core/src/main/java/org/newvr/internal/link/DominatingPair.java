package org.newvr.internal.link;

import static org.newvr.internal.link.Link.NONE;

/**
 * A quick proof that the link of an edge is connected. A vertex near one end and a vertex near the
 * other are between them joined to nearly all of it, which one pass over four rows shows. The few
 * vertices that are left need only touch those.
 */
final class DominatingPair {
  private long[] rows = {};
  private int stride;
  private long[] leftBits = {};
  private int[] leftWords = {};

  /** Returns the lowest vertex of the link of ab in a bit matrix, or NONE if there is no proof. */
  int lowestIfConnected(long[] matrix, int wordsPerRow, int a, int b) {
    rows = matrix;
    stride = wordsPerRow;
    if (leftBits.length < stride) {
      leftBits = new long[stride];
      leftWords = new int[stride];
    }
    int nearA = commonNeighborNear(a, a, b, b);
    int nearB = nearA == NONE ? NONE : commonNeighborNear(b, a, b, nearA);
    if (nearB == NONE) {
      return NONE;
    }
    int count = listUncovered(a * stride, b * stride, nearA * stride, nearB * stride);
    for (int i = 0; i < count; i++) {
      while (leftBits[i] != 0) {
        int vertex = leftWords[i] << 6 | Long.numberOfTrailingZeros(leftBits[i]);
        if (!touchesCovered(vertex, a * stride, b * stride, nearA * stride, nearB * stride)) {
          return NONE;
        }
        leftBits[i] &= leftBits[i] - 1;
        for (int j = i; j < count; j++) {
          leftBits[j] &= ~rows[vertex * stride + leftWords[j]];
        }
      }
    }
    return commonNeighborNear(0, a, b, b);
  }

  /** Returns a neighbour of three vertices whose number is near a given one, or NONE. */
  private int commonNeighborNear(int place, int u, int v, int w) {
    int home = place >>> 6;
    for (int step = 0; step < 2 * stride; step++) {
      int word = home + (step >>> 1 ^ -(step & 1));
      if (word >= 0 && word < stride) {
        long common = rows[u * stride + word] & rows[v * stride + word] & rows[w * stride + word];
        if (common != 0) {
          long above = word == home ? common & -1L << place : word > home ? common : 0;
          return word << 6
              | (above != 0
                  ? Long.numberOfTrailingZeros(above)
                  : 63 - Long.numberOfLeadingZeros(common));
        }
      }
    }
    return NONE;
  }

  private int listUncovered(int rowA, int rowB, int rowC, int rowD) {
    long[] all = rows;
    int count = 0;
    for (int word = 0; word < stride; word++) {
      long left = all[rowA + word] & all[rowB + word] & ~(all[rowC + word] | all[rowD + word]);
      if (left != 0) {
        leftBits[count] = left;
        leftWords[count++] = word;
      }
    }
    return count;
  }

  private boolean touchesCovered(int vertex, int rowA, int rowB, int rowC, int rowD) {
    int word = vertex >>> 6;
    for (int left = stride; left > 0; left--) {
      long covered =
          rows[rowA + word] & rows[rowB + word] & (rows[rowC + word] | rows[rowD + word]);
      if ((covered & rows[vertex * stride + word]) != 0) {
        return true;
      }
      word = word + 1 == stride ? 0 : word + 1;
    }
    return false;
  }
}
