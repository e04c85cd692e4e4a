package org.newvr.benchmarks.paper;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs one algorithm over cells written {@code n,p,dimension,graphs}, and prints a name and a
 * number on each line.
 *
 * <p>{@code time ALGORITHM MILLISECONDS CELL...} gives the seconds a graph took in each JMH
 * iteration. {@code count ALGORITHM CELL...} gives each layer's nodes and comparisons.
 */
public final class Experiment {
  private static final int FIRST_WARM_UPS = 12;
  private static final int ITERATIONS = 3;

  private record Cell(String name, int n, double p, int dimension, int graphs) {
    static Cell parse(String name) {
      String[] parts = name.split(",", -1);
      return new Cell(
          name,
          Integer.parseInt(parts[0]),
          Double.parseDouble(parts[1]),
          Integer.parseInt(parts[2]),
          Integer.parseInt(parts[3]));
    }
  }

  private Experiment() {}

  /** Runs the experiment. */
  public static void main(String[] args) throws RunnerException {
    if (args[0].equals("count")) {
      cells(args, 2).forEach(cell -> count(Algorithm.valueOf(args[1]), cell));
      return;
    }
    int warmUps = FIRST_WARM_UPS;
    for (Cell cell : cells(args, 3)) {
      time(args[1], cell, warmUps, TimeValue.milliseconds(Long.parseLong(args[2])));
      warmUps = 1;
    }
  }

  private static List<Cell> cells(String[] args, int from) {
    return Arrays.stream(args).skip(from).map(Cell::parse).toList();
  }

  private static void count(Algorithm algorithm, Cell cell) {
    for (Graph graph : GridBenchmark.graphs(cell.n(), cell.p(), cell.graphs())) {
      Construction built = algorithm.build(graph, cell.dimension());
      for (int layer = 1; layer <= cell.dimension(); layer++) {
        System.out.println(cell.name() + "/nodes/" + layer + " " + built.tree().size(layer));
        System.out.println(cell.name() + "/comparisons/" + layer + " " + built.comparisons(layer));
      }
    }
  }

  /** This JVM runs one algorithm alone, so JMH need not fork to keep their profiles apart. */
  private static void time(String algorithm, Cell cell, int warmUps, TimeValue iterationTime)
      throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(GridBenchmark.class.getName())
                .param("algorithm", algorithm)
                .param("n", Integer.toString(cell.n()))
                .param("p", Double.toString(cell.p()))
                .param("dimension", Integer.toString(cell.dimension()))
                .param("count", Integer.toString(cell.graphs()))
                .operationsPerInvocation(cell.graphs())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(0)
                .warmupIterations(warmUps)
                .warmupTime(iterationTime)
                .measurementIterations(ITERATIONS)
                .measurementTime(iterationTime)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    for (IterationResult iteration :
        runner.runSingle().getAggregatedResult().getIterationResults()) {
      System.out.println(cell.name() + " " + iteration.getPrimaryResult().getScore());
    }
  }
}
