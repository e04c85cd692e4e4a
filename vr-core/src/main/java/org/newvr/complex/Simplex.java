package org.newvr.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newvr.run.InvalidInputException;

/** A non-empty set of vertices. Simplices sort by dimension, then lexicographically. */
public final class Simplex implements Comparable<Simplex> {
  private final int[] vertices;

  private Simplex(int[] vertices) {
    this.vertices = vertices;
  }

  /** Returns the simplex on these distinct vertices, given in any order. */
  public static Simplex of(int... vertices) {
    int[] sorted = vertices.clone();
    Arrays.sort(sorted);
    boolean valid = sorted.length > 0 && sorted[0] >= 0;
    for (int i = 1; i < sorted.length; i++) {
      valid &= sorted[i - 1] < sorted[i];
    }
    if (!valid) {
      throw new InvalidInputException(
          Arrays.toString(vertices)
              + " is not a simplex. Give one or more distinct vertices, numbered from 0.");
    }
    return new Simplex(sorted);
  }

  /** Returns one less than the number of vertices. */
  public int dimension() {
    return vertices.length - 1;
  }

  /** Returns the vertex at a position, in ascending order. */
  public int vertex(int position) {
    return vertices[position];
  }

  /** Returns the vertices in ascending order. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns the faces one dimension down. Face i lacks vertex i, and has sign (-1)^i. */
  public List<Simplex> facets() {
    List<Simplex> facets = new ArrayList<>();
    for (int i = 0; vertices.length > 1 && i < vertices.length; i++) {
      int[] facet = Arrays.copyOf(vertices, vertices.length - 1);
      System.arraycopy(vertices, i + 1, facet, i, facet.length - i);
      facets.add(new Simplex(facet));
    }
    return List.copyOf(facets);
  }

  @Override
  public int compareTo(Simplex other) {
    int byDimension = Integer.compare(vertices.length, other.vertices.length);
    return byDimension != 0 ? byDimension : Arrays.compare(vertices, other.vertices);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Simplex simplex && Arrays.equals(vertices, simplex.vertices);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int vertex : vertices) {
      hash = (hash + vertex + 1) * 0x9E3779B1; // Arrays.hashCode collides on small numbers.
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices);
  }
}
