package org.newvr.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.newvr.complex.FilteredStream;
import org.newvr.persistence.Bar;

/** The pairs of simplices found so far, and the bars they make. */
final class Pairing {
  private final FilteredStream stream;
  private final BitSet deaths = new BitSet();
  private final List<Bar> bars = new ArrayList<>();

  Pairing(FilteredStream stream) {
    this.stream = stream;
  }

  void pair(int birth, int death) {
    deaths.set(death);
    double from = stream.value(birth);
    double to = stream.value(death);
    if (from < to) {
      bars.add(new Bar(stream.dimension(birth), from, to));
    }
  }

  void leaveOpen(int birth) {
    bars.add(new Bar(stream.dimension(birth), stream.value(birth), Double.POSITIVE_INFINITY));
  }

  /** Returns whether a simplex is known to end a class, so that it cannot start one. */
  boolean isDeath(int simplex) {
    return deaths.get(simplex);
  }

  List<Bar> bars() {
    return bars;
  }
}
