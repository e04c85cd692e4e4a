package org.newvr.benchmarks.paper;

import java.util.Arrays;

/** A simplex tree without values. Layer k holds the k-simplices as a last vertex and a parent. */
final class CliqueTree {
  static final int ROOT = -1;

  private final int[][] vertices;
  private final int[][] parents;
  private final int[] sizes;

  CliqueTree(int maxDimension) {
    vertices = new int[maxDimension + 1][16];
    parents = new int[maxDimension + 1][16];
    sizes = new int[maxDimension + 1];
  }

  /** Adds a node and returns its number within its layer. */
  int add(int layer, int parent, int vertex) {
    int node = sizes[layer]++;
    if (node == vertices[layer].length) {
      vertices[layer] = Arrays.copyOf(vertices[layer], 2 * node);
      parents[layer] = Arrays.copyOf(parents[layer], 2 * node);
    }
    vertices[layer][node] = vertex;
    parents[layer][node] = parent;
    return node;
  }

  int size(int layer) {
    return sizes[layer];
  }

  /** Writes a node's vertices, ascending, to the first layer + 1 places of the array. */
  void simplex(int layer, int node, int[] into) {
    int at = node;
    for (int k = layer; k >= 0; k--) {
      into[k] = vertices[k][at];
      at = parents[k][at];
    }
  }
}
