package org.newvr.loops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.newvr.internal.work.Job;
import org.newvr.persistence.PrimeField;

/** A 1-chain as what leaves each vertex for each neighbour. In a cycle, these add up to zero. */
final class Flow {
  private final PrimeField field;
  private final NavigableMap<Integer, NavigableMap<Integer, Integer>> leaving = new TreeMap<>();

  Flow(PrimeField field) {
    this.field = field;
  }

  void add(int from, int to, int coefficient) {
    addOneWay(from, to, coefficient);
    addOneWay(to, from, field.negate(coefficient));
  }

  void add(Circuit circuit) {
    for (int k = 0; k < circuit.size(); k++) {
      add(circuit.vertex(k), circuit.vertex(k + 1), circuit.coefficient());
    }
  }

  private void addOneWay(int from, int to, int coefficient) {
    Map<Integer, Integer> row = leaving.computeIfAbsent(from, v -> new TreeMap<>());
    if (row.merge(to, coefficient, field::add) == 0) {
      row.remove(to);
      if (row.isEmpty()) {
        leaving.remove(from);
      }
    }
  }

  /** Empties a cycle into circuits that add up to it, none of which visits a vertex twice. */
  List<Circuit> drain(Job job) {
    List<Circuit> circuits = new ArrayList<>();
    while (!leaving.isEmpty()) {
      job.checkpoint();
      Circuit circuit = walkUntilClosed();
      circuits.add(circuit);
      add(new Circuit(circuit.vertices(), field.negate(circuit.coefficient())));
    }
    return circuits;
  }

  private Circuit walkUntilClosed() {
    List<Integer> walk = new ArrayList<>();
    Map<Integer, Integer> positions = new HashMap<>();
    int vertex = leaving.firstKey();
    int previous = -1;
    Integer start;
    while ((start = positions.putIfAbsent(vertex, walk.size())) == null) {
      walk.add(vertex);
      int next = onward(previous, vertex);
      previous = vertex;
      vertex = next;
    }
    return new Circuit(List.copyOf(walk.subList(start, walk.size())), flow(previous, vertex));
  }

  /** Follows the same flow where it can, so that one circuit takes away all its edges. */
  private int onward(int previous, int vertex) {
    int arriving = previous < 0 ? 0 : flow(previous, vertex);
    int any = -1;
    for (Map.Entry<Integer, Integer> exit : exits(vertex).entrySet()) {
      if (exit.getKey() != previous) {
        if (exit.getValue() == arriving) {
          return exit.getKey();
        }
        any = exit.getKey();
      }
    }
    return any;
  }

  private int flow(int from, int to) {
    return exits(from).getOrDefault(to, 0);
  }

  private Map<Integer, Integer> exits(int vertex) {
    return Objects.requireNonNull(leaving.get(vertex), "The chain is not a cycle.");
  }
}
