package org.newvr.internal.tree;

import java.util.Arrays;
import org.newvr.internal.work.Job;

/**
 * The paper's tables G and L for a set of vertices, renumbered from 0 in their order: a row of bits
 * for the upper neighbours of each, and the word in which each row ends.
 *
 * <p>The ranks of the edges are kept in the order of their bits, so counting bits finds one.
 */
final class LookupTable {
  private int words;
  private int edgeCount;
  private int[] labels = {};
  private int[] lastWords = {};
  private long[] rows = {};
  private int[] firstEdges = {};
  private int[] edgeRanks = {};

  /** Returns the number of words that hold a bit for each of so many vertices. */
  static int wordsFor(int vertices) {
    return (vertices + 63) >>> 6;
  }

  /** Returns the table of a whole graph, whose edges keep their numbers. */
  static LookupTable of(Graph graph, Job job) {
    LookupTable table = new LookupTable();
    table.clear(graph.vertexCount());
    table.edgeRanks = new int[graph.edgeCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      job.checkpoint();
      for (int edge = graph.firstEdge(v), end = graph.endOfEdges(v); edge < end; edge++) {
        table.addEdge(v, graph.upperEnd(edge), edge, graph.rank(edge));
      }
      table.closeRow(v, v);
    }
    return table;
  }

  /** Becomes the table of the graph on some siblings. The last argument is for scratch. */
  void load(Graph graph, Siblings family, Siblings neighbors) {
    clear(family.size());
    for (int v = 0; v < family.size(); v++) {
      neighbors.neighborsOf(graph, family, v);
      if (edgeCount + neighbors.size() > edgeRanks.length) {
        edgeRanks = Arrays.copyOf(edgeRanks, 2 * (edgeCount + neighbors.size()));
      }
      for (int k = 0; k < neighbors.size(); k++) {
        addEdge(v, neighbors.place(k), edgeCount + k, neighbors.rank(k));
      }
      closeRow(v, family.vertex(v));
    }
  }

  private void clear(int vertices) {
    words = wordsFor(vertices);
    edgeCount = 0;
    if (vertices > labels.length) {
      labels = new int[vertices];
      lastWords = new int[vertices];
      rows = new long[vertices * words];
      firstEdges = new int[vertices * words];
    } else {
      Arrays.fill(rows, 0, vertices * words, 0);
    }
  }

  private void addEdge(int v, int w, int edge, int rank) {
    rows[v * words + (w >>> 6)] |= 1L << w;
    edgeRanks[edge] = rank;
  }

  private void closeRow(int v, int label) {
    labels[v] = label;
    int last = v >>> 6;
    for (int word = last; word < words; word++) {
      long bits = rows[v * words + word];
      firstEdges[v * words + word] = edgeCount;
      edgeCount += Long.bitCount(bits);
      last = bits == 0 ? last : word;
    }
    lastWords[v] = last;
  }

  int words() {
    return words;
  }

  /** Returns the graph's number for a vertex of the table. */
  int label(int v) {
    return labels[v];
  }

  /** Returns L(v) in words: no later word holds a neighbour of v. */
  int lastWord(int v) {
    return lastWords[v];
  }

  /** Returns the upper neighbours of v among the 64 vertices of a word. */
  long neighbors(int v, int word) {
    return rows[v * words + word];
  }

  /** Returns the number of the edge to the first of those neighbours. The others follow it. */
  int firstEdge(int v, int word) {
    return firstEdges[v * words + word];
  }

  int rank(int edge) {
    return edgeRanks[edge];
  }
}
