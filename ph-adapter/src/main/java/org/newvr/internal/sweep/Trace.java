package org.newvr.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.newvr.complex.Simplex;
import org.newvr.internal.work.Job;
import org.newvr.persistence.Bar;

/** What a finished sweep can tell of one bar, in the user's vertex numbers. */
public final class Trace {
  private final LinkSweep sweep;
  private final Cycles cycles;
  private final Feature feature;
  private final Bar bar;

  private Trace(LinkSweep sweep, Cycles cycles, Feature feature, Bar bar) {
    this.sweep = sweep;
    this.cycles = cycles;
    this.feature = feature;
    this.bar = bar;
  }

  /** Returns a trace for each bar, in the order of the barcode. */
  public static List<Trace> allOf(LinkSweep sweep) {
    Cycles cycles = new Cycles(sweep);
    List<Trace> traces = new ArrayList<>();
    for (Feature feature : sweep.features()) {
      Bar bar = sweep.bar(feature);
      if (bar.length() > 0) {
        traces.add(new Trace(sweep, cycles, feature, bar));
      }
    }
    traces.sort(Comparator.comparing(Trace::bar));
    return traces;
  }

  /** Returns the bar. */
  public Bar bar() {
    return bar;
  }

  /** Returns the simplex that closes the cycle. */
  public Simplex birthSimplex() {
    return Terms.labelled(feature.birthSimplex, sweep.graph);
  }

  /** Returns the simplex that fills the cycle, if any does. */
  public Optional<Simplex> deathSimplex() {
    return feature.isAlive()
        ? Optional.empty()
        : Optional.of(Terms.labelled(feature.deathSimplex(), sweep.graph));
  }

  /** Returns the coefficients of a representative cycle. Some may be zero. */
  public Map<Simplex, Integer> cycle(Job job) {
    return cycles.of(feature, job).toMap();
  }

  /** Returns the coefficients of a representative cocycle of a bar of dimension 1. */
  public Map<Simplex, Integer> cocycle(Job job) {
    return Cocycle.of(feature, sweep, job).toMap();
  }
}
