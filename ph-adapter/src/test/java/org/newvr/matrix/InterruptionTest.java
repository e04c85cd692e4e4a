package org.newvr.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.newvr.complex.FilteredStream;
import org.newvr.complex.NewVr;
import org.newvr.complex.SimplexTree;
import org.newvr.complex.SizeEstimate;
import org.newvr.oracle.Inputs;
import org.newvr.space.PointCloud;

class InterruptionTest {
  private final PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(1), 60, 3));

  @Test
  void noStageStartsOnAnInterruptedThread() {
    SimplexTree tree = NewVr.build(cloud, 2);
    FilteredStream stream = tree.stream();
    for (Executable stage :
        new Executable[] {
          () -> NewVr.build(cloud, 2),
          () -> NewVr.expand(tree, 3),
          () -> SizeEstimate.of(cloud, 2, 1),
          () -> tree.at(1),
          tree::stream,
          () -> new BoundaryMatrixReducer().compute(stream)
        }) {
      Thread.currentThread().interrupt();
      assertStops(stage);
    }
  }

  /** There are 2^60 - 1 simplices to visit. */
  @Test
  void aVisitStopsAtTheNextSimplex() {
    long[] visited = {0};
    assertStops(
        () ->
            NewVr.visit(
                cloud,
                59,
                Double.POSITIVE_INFINITY,
                (vertices, value) -> {
                  if (++visited[0] == 1000) {
                    Thread.currentThread().interrupt();
                  }
                }));
    assertThat(visited[0]).isEqualTo(1000);
  }

  private static void assertStops(Executable work) {
    try {
      assertThrows(CancellationException.class, work);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
