package org.newvr.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.newvr.internal.tree.Layer;
import org.newvr.internal.tree.Trie;
import org.newvr.internal.work.Job;
import org.newvr.run.InvalidInputException;

/** Checks that a set of simplices with values is a filtered complex, and stores it as a tree. */
final class HandMadeTrie {
  private HandMadeTrie() {}

  static Trie of(Map<Simplex, Double> complex, Job job) {
    List<Map.Entry<Simplex, Double>> sorted = new ArrayList<>(complex.entrySet());
    sorted.sort(Map.Entry.comparingByKey());
    List<List<Map.Entry<Simplex, Double>>> byDimension = new ArrayList<>();
    for (Map.Entry<Simplex, Double> entry : sorted) {
      job.checkpoint();
      requireFacets(entry.getKey(), entry.getValue(), complex);
      if (entry.getKey().dimension() == byDimension.size()) {
        byDimension.add(new ArrayList<>());
      }
      byDimension.get(entry.getKey().dimension()).add(entry);
    }
    double[] values = complex.values().stream().mapToDouble(x -> x).sorted().distinct().toArray();
    List<Layer> layers = new ArrayList<>();
    for (int d = 0; d < byDimension.size(); d++) {
      job.checkpoint();
      boolean last = d == byDimension.size() - 1;
      layers.add(layer(byDimension.get(d), last ? List.of() : byDimension.get(d + 1), values, job));
    }
    return new Trie(layers, values);
  }

  private static void requireFacets(Simplex simplex, double value, Map<Simplex, Double> complex) {
    for (Simplex facet : simplex.facets()) {
      Double facetValue = complex.get(facet);
      if (facetValue == null) {
        throw new InvalidInputException(
            "Simplex "
                + simplex
                + " lacks its face "
                + facet
                + ". Add the face, or use addWithFaces.");
      }
      if (facetValue > value) {
        throw new InvalidInputException(
            "Simplex "
                + simplex
                + " enters at "
                + value
                + ", before its face "
                + facet
                + " at "
                + facetValue
                + ". A face must enter no later than the simplex.");
      }
    }
  }

  private static Layer layer(
      List<Map.Entry<Simplex, Double>> nodes,
      List<Map.Entry<Simplex, Double>> children,
      double[] values,
      Job job) {
    Layer layer = new Layer(nodes.size(), !children.isEmpty(), job);
    for (int node = 0, child = 0; node < nodes.size(); node++) {
      int[] path = nodes.get(node).getKey().vertices();
      layer.set(
          node, path[path.length - 1], Arrays.binarySearch(values, nodes.get(node).getValue()));
      while (child < children.size() && startsWith(children.get(child).getKey(), path)) {
        child++;
      }
      if (!children.isEmpty()) {
        layer.setEndOfChildren(node, child);
      }
    }
    return layer;
  }

  private static boolean startsWith(Simplex simplex, int[] path) {
    return Arrays.equals(simplex.vertices(), 0, path.length, path, 0, path.length);
  }
}
