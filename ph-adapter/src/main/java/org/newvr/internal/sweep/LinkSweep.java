package org.newvr.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.Prefixes;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.link.LinkScan;
import org.newvr.internal.work.Arguments;
import org.newvr.internal.work.Job;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.space.MetricSpace;

/**
 * The persistent homology of a Rips filtration, without the complex: edges are classified by their
 * links on all threads, and the few events among them go through the algebra in order.
 */
public final class LinkSweep {
  final RankedGraph graph;
  final PrimeField field;
  final Components components;
  private final int maxHomologyDimension;
  private final double threshold;
  private final @Nullable Algebra algebra;

  private LinkSweep(
      RankedGraph graph, int maxHomologyDimension, double threshold, PrimeField field, Job job) {
    this.graph = graph;
    this.maxHomologyDimension = maxHomologyDimension;
    this.threshold = threshold;
    this.field = field;
    components = new Components(graph);
    if (maxHomologyDimension == 0) {
      for (int rank = 0; rank < graph.edgeCount() && !components.isConnected(); rank++) {
        job.checkpoint();
        components.join(rank);
      }
      algebra = null;
    } else {
      algebra = sweep(job);
    }
  }

  /** Runs the sweep, and up to dimension 1 over no more of the filtration than it must. */
  public static LinkSweep of(
      MetricSpace space, int maxHomologyDimension, double threshold, PrimeField field, Job job) {
    Arguments.checkHomologyDimension(maxHomologyDimension);
    Prefixes prefixes = new Prefixes(space, threshold, maxHomologyDimension <= 1, job);
    while (true) {
      LinkSweep sweep = new LinkSweep(prefixes.next(), maxHomologyDimension, threshold, field, job);
      if (!prefixes.hasNext() || sweep.algebra == null || !sweep.algebra.isTopClassAlive()) {
        return sweep;
      }
    }
  }

  private Algebra sweep(Job job) {
    LinkScan scan = LinkScan.of(graph, job);
    Matching matching = new Matching(graph, scan.rankTable());
    Algebra events = new Algebra(components, matching, maxHomologyDimension, field, job);
    new Batches(graph, scan, events, maxHomologyDimension, job).run();
    return events;
  }

  /** Returns the bars. */
  public Barcode barcode() {
    List<Bar> bars = new ArrayList<>();
    for (Feature feature : features()) {
      bars.add(bar(feature));
    }
    return Barcode.of(bars, field, maxHomologyDimension).withThreshold(threshold, graph.isCutOff());
  }

  /** Returns every class, also those that die at the scale of their birth. */
  List<Feature> features() {
    List<Feature> features = new ArrayList<>(components.dead());
    features.addAll(components.living(threshold));
    for (int dimension = 1;
        algebra != null && dimension <= algebra.highestDimension();
        dimension++) {
      features.addAll(algebra.homology(dimension).classes().features());
    }
    return features;
  }

  Bar bar(Feature feature) {
    int dimension = feature.dimension();
    return new Bar(
        dimension,
        dimension == 0 ? graph.birth(feature.number) : graph.length(feature.birthRank),
        feature.isAlive() ? Double.POSITIVE_INFINITY : graph.length(feature.deathRank()));
  }

  /** Returns the algebra, which exists if any class above dimension 0 does. */
  Algebra algebra() {
    return Objects.requireNonNull(algebra);
  }
}
