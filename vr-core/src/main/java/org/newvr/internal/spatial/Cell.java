package org.newvr.internal.spatial;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of points of a {@link CellTree}. Unless it is a leaf, it is cut into two shorter runs. */
public final class Cell {
  /** The first point. */
  public final int from;

  /** The point past the last. */
  public final int to;

  /** The least and the greatest value on each axis in turn. Empty if the tree has no axes. */
  public final double[] box;

  /** The sum of the sides of the box. */
  public final double width;

  private @Nullable Cell left;
  private @Nullable Cell right;
  private int number;

  Cell(int from, int to, double[] box) {
    this.from = from;
    this.to = to;
    this.box = box;
    double sum = 0;
    for (int k = 0; k < box.length; k += 2) {
      sum += box[k + 1] - box[k];
    }
    width = sum;
  }

  /** Returns a part of this leaf that is not in the tree, and shares the leaf's number. */
  public Cell part(int partFrom, int partTo, double[] partBox) {
    Cell part = new Cell(partFrom, partTo, partBox);
    part.number = number;
    return part;
  }

  void divide(Cell first, Cell second) {
    left = first;
    right = second;
  }

  /** Numbers this cell and those within it, each before its halves, and returns the next number. */
  int numberFrom(int first) {
    number = first;
    return isLeaf() ? first + 1 : right().numberFrom(left().numberFrom(first + 1));
  }

  /** Returns the place of this cell in {@link CellTree#cells()}. */
  public int number() {
    return number;
  }

  /** Returns the number of points. */
  public int size() {
    return to - from;
  }

  /** Returns whether a point is in the run. */
  public boolean contains(int point) {
    return from <= point && point < to;
  }

  /** Returns whether the cell has no halves. */
  public boolean isLeaf() {
    return left == null;
  }

  /** Returns the first half of a cell that is no leaf. */
  public Cell left() {
    return Objects.requireNonNull(left);
  }

  /** Returns the second half of a cell that is no leaf. */
  public Cell right() {
    return Objects.requireNonNull(right);
  }
}
