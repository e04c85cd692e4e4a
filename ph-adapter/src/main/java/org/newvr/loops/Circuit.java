package org.newvr.loops;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A multiple of a closed walk.
 *
 * @param vertices the vertices in order, of which the last is joined to the first
 * @param coefficient an element of the field other than zero
 */
record Circuit(List<Integer> vertices, int coefficient) {
  int size() {
    return vertices.size();
  }

  int vertex(int step) {
    return vertices.get(step % size());
  }

  IntStream edges(Skeleton skeleton) {
    return IntStream.range(0, size()).map(k -> skeleton.neighbors.rank(vertex(k), vertex(k + 1)));
  }

  /** Returns the total length of the edges of some circuits, each counted once. */
  static double length(List<Circuit> circuits, Skeleton skeleton) {
    return circuits.stream()
        .flatMapToInt(circuit -> circuit.edges(skeleton))
        .sorted()
        .distinct()
        .mapToDouble(skeleton::distance)
        .sum();
  }
}
