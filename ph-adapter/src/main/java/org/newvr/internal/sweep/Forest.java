package org.newvr.internal.sweep;

import java.util.Arrays;
import java.util.List;

/** The edges that joined components, as trees in which each vertex knows the way to its root. */
final class Forest {
  private static final int ROOT = -1;

  private final int[] parents;

  /** Peels off leaves. The exclusive or of a leaf's neighbours is its one neighbour. */
  Forest(int vertexCount, List<Feature> deadComponents) {
    int[] degrees = new int[vertexCount];
    int[] neighbors = new int[vertexCount];
    for (Feature component : deadComponents) {
      int[] edge = component.deathSimplex();
      for (int end = 0; end < 2; end++) {
        degrees[edge[end]]++;
        neighbors[edge[end]] ^= edge[1 - end];
      }
    }
    parents = new int[vertexCount];
    Arrays.fill(parents, ROOT);
    for (int start = 0; start < vertexCount; start++) {
      for (int leaf = start; degrees[leaf] == 1; leaf = parents[leaf]) {
        parents[leaf] = neighbors[leaf];
        degrees[leaf] = 0;
        degrees[parents[leaf]]--;
        neighbors[parents[leaf]] ^= leaf;
      }
    }
  }

  /** Adds a multiple of the path from a vertex to the root of its tree. */
  void addPathToRoot(int vertex, int coefficient, Terms terms) {
    for (int v = vertex; parents[v] != ROOT; v = parents[v]) {
      terms.add(new int[] {v, parents[v]}, coefficient);
    }
  }
}
