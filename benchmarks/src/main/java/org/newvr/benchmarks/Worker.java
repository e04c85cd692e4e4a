package org.newvr.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Times one {@link Task} in this JVM and saves its answer. Prints {@code peak BYTES} after the
 * first call and {@code seconds TIME} for each measured call.
 *
 * <p>Calls are discarded for {@code warm} seconds and then measured for {@code measure} seconds, at
 * least {@code runs} times. A call that takes {@code patience} seconds is too slow to repeat, and
 * long enough for the JIT not to matter: it is measured, and it is the last.
 */
public final class Worker {
  private static final int MOST_RUNS = 50;

  private Worker() {}

  /** Runs the task that the {@code name=value} arguments describe. */
  public static void main(String[] args) throws Exception {
    Settings settings = new Settings(args);
    run(Task.of(settings), settings);
  }

  private static <T> void run(Task<T> task, Settings settings) throws Exception {
    double warmUpLeft = settings.number("warm");
    double measured = 0;
    int runs = 0;
    for (boolean first = true; ; first = false) {
      long start = System.nanoTime();
      T result = task.call().call();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (first) {
        System.out.println("peak " + peakBytes());
      }
      boolean slow = seconds >= settings.number("patience");
      if (warmUpLeft > 0 && !slow) {
        warmUpLeft -= seconds;
        continue;
      }
      System.out.println("seconds " + seconds);
      measured += seconds;
      runs++;
      boolean enough = runs >= settings.whole("runs") && measured >= settings.number("measure");
      if (slow || enough || runs == MOST_RUNS) {
        Exchange.writeTable(settings.path("answer"), task.answer().apply(result));
        return;
      }
    }
  }

  /** Returns the most memory this process has had resident, as Linux reports it. */
  private static long peakBytes() throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith("VmHWM:")) {
        return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    throw new IOException("/proc/self/status has no VmHWM line.");
  }
}
