package org.newvr.run;

/** Hears how far a computation has come, on the thread that started it. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called at most about ten times a second, and not at all for quick work.
   *
   * @param stage a few words on the current step, such as "Sweeping edges"
   * @param fraction how much of that step is done, from 0 to 1
   */
  void progress(String stage, double fraction);

  /**
   * Called before some long computations, with a rough guess at their time from their size. It can
   * be wrong by a factor of several.
   */
  default void forecast(double seconds) {}
}
