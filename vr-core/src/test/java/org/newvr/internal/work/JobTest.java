package org.newvr.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.newvr.run.Execution;
import org.newvr.run.TooLargeException;

class JobTest {
  private static int[] run(int rounds, int pieces, Job.Task extra) {
    return Job.run(
        Execution.defaults().withThreads(4),
        job -> {
          int[] runs = new int[pieces];
          for (int round = 0; round < rounds; round++) {
            job.forEach(
                pieces,
                (worker, index) -> {
                  runs[index]++;
                  extra.run(worker, index);
                });
          }
          return runs;
        });
  }

  @Test
  void runsEachPieceOnceInEachRound() {
    assertThat(run(500, 7, (worker, index) -> assertThat(worker).isBetween(0, 3)))
        .containsOnly(500);
  }

  @Test
  void refusesNestedWorkInsteadOfWaitingForIt() {
    assertThatThrownBy(
            () ->
                Job.run(
                    Execution.defaults().withThreads(2),
                    job -> {
                      job.forEach(2, (worker, index) -> job.forEach(2, (w, i) -> {}));
                      return job;
                    }))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void turnsAWorkersLackOfMemoryIntoAdvice() {
    Job.Task greedy =
        (worker, index) -> {
          if (index == 50) {
            throw new OutOfMemoryError();
          }
        };
    assertThatThrownBy(() -> run(1, 100, greedy))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("Lower the threshold");
  }

  @Test
  void stopsWhenTheCallerIsInterruptedAndKeepsTheFlag() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(() -> run(Integer.MAX_VALUE, 100, (worker, index) -> caller.interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
