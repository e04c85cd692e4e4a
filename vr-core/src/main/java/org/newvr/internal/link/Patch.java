package org.newvr.internal.link;

import java.util.Arrays;
import org.newvr.internal.graph.Adjacency;
import org.newvr.internal.graph.RankTable;

/**
 * A run of vertices, the owners, with the part of the graph that holds the links of their edges.
 *
 * <p>An edge belongs to its end of lower degree, so that a hub seldom brings in all its neighbours.
 */
final class Patch {
  private static final int USUAL_SIZE = 1536;
  private static final int DIGIT_BITS = 11;
  private static final int ABSENT = -1;

  private final Adjacency adjacency;
  private final Link link = new Link();
  private final int[] places;
  private final int[] digitPlaces = new int[1 << DIGIT_BITS];
  private int[] vertices = new int[USUAL_SIZE];
  private int size;
  private int firstOwner;
  private int endOfOwners;

  private int edgeCount;
  private long[] ends = new long[1024];
  private long[] byRank = new long[1024]; // A rank above the edge's place in ends.
  private long[] spare = new long[1024];

  Patch(Adjacency adjacency, int vertexCount) {
    this.adjacency = adjacency;
    places = new int[vertexCount];
    Arrays.fill(places, ABSENT);
  }

  /** Takes owners from the first on until the patch is full, and returns the one after them. */
  int cover(int first, int end) {
    for (int i = 0; i < size; i++) {
      places[vertices[i]] = ABSENT;
    }
    size = 0;
    firstOwner = first;
    endOfOwners = first;
    while (endOfOwners < end && size < Math.max(USUAL_SIZE, 4L * adjacency.degree(endOfOwners))) {
      includeAround(endOfOwners++);
    }
    Arrays.sort(vertices, 0, size);
    for (int i = 0; i < size; i++) {
      places[vertices[i]] = i;
    }
    return endOfOwners;
  }

  private void includeAround(int owner) {
    include(owner);
    boolean all = adjacency.degree(owner) <= 4 * USUAL_SIZE;
    for (int at = adjacency.start(owner); at < adjacency.end(owner); at++) {
      int other = adjacency.neighborAt(at);
      if (all) {
        include(other);
      } else if (owner(owner, other) == owner) {
        include(other);
        includeLink(owner, other, adjacency.rankAt(at));
      }
    }
  }

  private void includeLink(int a, int b, int rank) {
    for (int at = adjacency.start(a); at < adjacency.end(a); at++) {
      int v = adjacency.neighborAt(at);
      if (adjacency.rankAt(at) < rank && places[v] == ABSENT && adjacency.rank(v, b) < rank) {
        include(v);
      }
    }
  }

  private void include(int vertex) {
    if (places[vertex] == ABSENT) {
      vertices = size < vertices.length ? vertices : Arrays.copyOf(vertices, 2 * size);
      places[vertex] = size;
      vertices[size++] = vertex;
    }
  }

  private int owner(int a, int b) {
    // Degrees count by their order of magnitude, so that among equals the numbers decide.
    int order =
        Integer.numberOfLeadingZeros(adjacency.degree(a) >>> 8)
            - Integer.numberOfLeadingZeros(adjacency.degree(b) >>> 8);
    return order == 0 ? Math.max(a, b) : order > 0 ? a : b;
  }

  /** Adds the patch's edges in rank order, and shows the links of the owned ones in [from, to). */
  void visit(int from, int to, LinkScan.Visitor visitor) {
    edgeCount = 0;
    for (int i = 0; i < size; i++) {
      gatherEdgesBelow(i);
    }
    for (int shift = 32;
        edgeCount > 0 && shift < 64 - Integer.numberOfLeadingZeros(to);
        shift += DIGIT_BITS) {
      sortByDigit(shift, to);
    }
    link.reset(vertices, size);
    for (int i = 0; i < edgeCount; i++) {
      int rank = (int) (byRank[i] >>> 32);
      long edge = ends[(int) byRank[i]];
      int a = (int) edge;
      int b = (int) (edge >>> 32);
      if (rank >= from && rank < to && isOwned(vertices[a], vertices[b])) {
        link.moveTo(a, b);
        visitor.visit(rank, link);
      }
      link.toggle(a, b);
    }
  }

  private boolean isOwned(int a, int b) {
    int owner = owner(a, b);
    return owner >= firstOwner && owner < endOfOwners;
  }

  private void gatherEdgesBelow(int place) {
    int vertex = vertices[place];
    int start = adjacency.start(vertex);
    int end = adjacency.middle(vertex);
    if (edgeCount + place >= ends.length) {
      ends = Arrays.copyOf(ends, 2 * (edgeCount + place));
      byRank = Arrays.copyOf(byRank, ends.length);
      spare = new long[ends.length];
    }
    if (end - start > 16L * place) { // A hub: its row is far longer than the patch.
      for (int other = 0; other < place; other++) {
        int rank = adjacency.rank(vertices[other], vertex);
        gather(rank == RankTable.NO_EDGE ? ABSENT : other, place, rank);
      }
    } else {
      for (int at = start; at < end; at++) {
        gather(places[adjacency.neighborAt(at)], place, adjacency.rankAt(at));
      }
    }
  }

  private void gather(int lower, int higher, int rank) {
    ends[edgeCount] = (long) higher << 32 | lower;
    byRank[edgeCount] = (long) rank << 32 | edgeCount;
    edgeCount += ~lower >>> 31; // Keeps the edge unless its lower end is absent.
  }

  /** One pass of a radix sort. Ranks past the limit count as the limit. */
  private void sortByDigit(int shift, int limit) {
    Arrays.fill(digitPlaces, 0);
    for (int i = 0; i < edgeCount; i++) {
      digitPlaces[digit(byRank[i], shift, limit)]++;
    }
    for (int digit = 0, place = 0; digit < digitPlaces.length; digit++) {
      int count = digitPlaces[digit];
      digitPlaces[digit] = place;
      place += count;
    }
    for (int i = 0; i < edgeCount; i++) {
      spare[digitPlaces[digit(byRank[i], shift, limit)]++] = byRank[i];
    }
    long[] sorted = spare;
    spare = byRank;
    byRank = sorted;
  }

  private static int digit(long entry, int shift, int limit) {
    return Math.min((int) (entry >>> 32), limit) >>> (shift - 32) & ((1 << DIGIT_BITS) - 1);
  }
}
