package org.newvr.spark;

import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.newvr.run.Execution;
import org.newvr.run.InvalidInputException;
import org.newvr.run.TooLargeException;

/** Carries threads, cancellation and errors between Spark's tasks and the library. */
final class Tasks {
  /** A few tasks a core let the quick ones make up for the slow. */
  private static final int TASKS_PER_CORE = 4;

  private Tasks() {}

  /** Returns how many tasks keep the cluster busy. */
  static int enough(JavaSparkContext spark) {
    return TASKS_PER_CORE * spark.defaultParallelism();
  }

  /** Returns an execution on the current task's cores that stops when the task is killed. */
  static Execution execution() {
    return execution(() -> {});
  }

  /** Like {@link #execution()}, and runs a check of the caller's a few times a second. */
  static Execution execution(Runnable check) {
    TaskContext task = TaskContext.get();
    return Execution.defaults()
        .withThreads(task.cpus())
        .withProgress(
            (stage, fraction) -> {
              if (task.isInterrupted()) {
                throw new TaskKilledException();
              }
              check.run();
            });
  }

  /** Runs Spark jobs, and throws a task's refusal as itself instead of as Spark's wrapper. */
  static <T> T run(Supplier<T> jobs) {
    try {
      return jobs.get();
    } catch (Exception e) { // Scala throws SparkException, which is checked, undeclared.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InvalidInputException || cause instanceof TooLargeException) {
          throw (RuntimeException) cause;
        }
      }
      throw e;
    }
  }
}
