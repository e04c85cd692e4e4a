package org.newvr.internal.graph;

/**
 * Two vertices and the scale at which they are joined.
 *
 * @param length the largest of their distance and their births
 * @param lower the end with the lower number
 * @param higher the other end
 */
public record Edge(double length, int lower, int higher) {
  /** Returns the edge whose ends are given in either order. */
  public static Edge of(double length, int a, int b) {
    return new Edge(length, Math.min(a, b), Math.max(a, b));
  }
}
