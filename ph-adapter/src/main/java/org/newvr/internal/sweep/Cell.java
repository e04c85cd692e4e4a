package org.newvr.internal.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A simplex with its rank, ordered by age. */
final class Cell implements Comparable<Cell> {
  final int[] vertices;
  final int rank;

  Cell(int[] vertices, int rank) {
    this.vertices = vertices;
    this.rank = rank;
  }

  /** Returns a bound that comes before all cells of a rank and after all older ones. */
  static Cell before(int rank) {
    return new Cell(new int[0], rank);
  }

  @Override
  public int compareTo(Cell other) {
    return rank != other.rank ? rank - other.rank : Arrays.compare(vertices, other.vertices);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell && compareTo(cell) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(vertices);
  }
}
