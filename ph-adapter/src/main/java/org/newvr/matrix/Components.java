package org.newvr.matrix;

import java.util.Arrays;
import org.newvr.complex.FilteredStream;
import org.newvr.internal.work.Job;

/** Pairs vertices with edges by union-find, which is the same over every field. */
final class Components {
  private Components() {}

  static void pair(FilteredStream stream, Pairing pairing, int[] numberOfSimplex, Job job) {
    int[] vertices = Simplices.ofDimension(stream, 0, job);
    int[] edges = Simplices.ofDimension(stream, 1, job);
    number(vertices, numberOfSimplex);
    number(edges, numberOfSimplex);
    int[] oneEnd = new int[edges.length];
    int[] otherEnd = new int[edges.length];
    stream.forEachBoundary(
        1,
        (ends, edge) -> {
          job.checkpoint();
          oneEnd[numberOfSimplex[edge]] = numberOfSimplex[ends[0]];
          otherEnd[numberOfSimplex[edge]] = numberOfSimplex[ends[1]];
        });
    int[] parent = new int[vertices.length]; // The root of a component is its oldest vertex.
    Arrays.setAll(parent, vertex -> vertex);
    for (int edge = 0; edge < edges.length; edge++) {
      job.checkpoint();
      int a = root(parent, oneEnd[edge]);
      int b = root(parent, otherEnd[edge]);
      if (a != b) {
        parent[Math.max(a, b)] = Math.min(a, b);
        pairing.pair(vertices[Math.max(a, b)], edges[edge]);
      }
    }
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      if (parent[vertex] == vertex) {
        pairing.leaveOpen(vertices[vertex]);
      }
    }
  }

  private static void number(int[] simplices, int[] numberOfSimplex) {
    for (int number = 0; number < simplices.length; number++) {
      numberOfSimplex[simplices[number]] = number;
    }
  }

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
