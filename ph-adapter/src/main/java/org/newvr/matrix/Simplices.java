package org.newvr.matrix;

import org.newvr.complex.FilteredStream;
import org.newvr.internal.work.Job;

/** Picks simplices out of a stream. */
final class Simplices {
  private static final int INDICES_BETWEEN_CHECKS = 1 << 16;

  private Simplices() {}

  /** Returns the ascending indices of the simplices of one dimension. */
  static int[] ofDimension(FilteredStream stream, int dimension, Job job) {
    int[] indices = new int[stream.size(dimension)];
    for (int index = 0, found = 0; found < indices.length; index++) {
      if (index % INDICES_BETWEEN_CHECKS == 0) {
        job.checkpoint();
      }
      if (stream.dimension(index) == dimension) {
        indices[found++] = index;
      }
    }
    return indices;
  }
}
