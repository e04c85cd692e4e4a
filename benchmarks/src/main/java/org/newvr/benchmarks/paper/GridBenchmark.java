package org.newvr.benchmarks.paper;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.newvr.complex.NewVr;
import org.newvr.complex.SimplexTree;
import org.newvr.run.Execution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One cell of the paper's grid. An invocation builds the complex of each of the cell's graphs. */
@State(Scope.Thread)
public class GridBenchmark {
  static final String LIBRARY = "LIBRARY";

  private static final Execution ONE_THREAD = Execution.defaults().withThreads(1);

  /** The name of one of the paper's algorithms, or LIBRARY for {@link NewVr}. */
  @Param("NEW_VR")
  public String algorithm = "";

  /** The number of vertices. */
  @Param("100")
  public int n;

  /** The probability of an edge. */
  @Param("0.3")
  public double p;

  /** The highest dimension of a simplex. */
  @Param("3")
  public int dimension;

  /** The number of graphs. */
  @Param("100")
  public int count;

  private List<Graph> graphs = List.of();
  private List<SimplexTree> weighted = List.of();

  /** Returns the same graphs for every algorithm and dimension. */
  static List<Graph> graphs(int n, double p, int count) {
    Random random = new Random(2023);
    return Stream.generate(() -> Graph.random(n, p, random)).limit(count).toList();
  }

  /** Draws the graphs. */
  @Setup
  public void draw() {
    Random lengths = new Random(1);
    graphs = graphs(n, p, count);
    weighted = graphs.stream().map(graph -> NewVr.build(graph.weighted(lengths), 1)).toList();
  }

  /** Builds every graph's complex. */
  @Benchmark
  public void build(Blackhole sink) {
    if (algorithm.equals(LIBRARY)) {
      for (SimplexTree graph : weighted) {
        sink.consume(NewVr.expand(graph, dimension, ONE_THREAD));
      }
    } else {
      Algorithm stated = Algorithm.valueOf(algorithm);
      for (Graph graph : graphs) {
        sink.consume(stated.build(graph, dimension));
      }
    }
  }
}
