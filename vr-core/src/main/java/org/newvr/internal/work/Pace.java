package org.newvr.internal.work;

import java.util.Locale;

/** Tells from reports of progress how long a stage will go on, if it keeps its recent pace. */
public final class Pace {
  /** A pace is taken over at least this many seconds. */
  private static final double WINDOW = 4;

  private String currentStage = "";
  private double startFraction;
  private double startSeconds;
  private double lastEstimate;

  /** Takes a report at a time, and returns the seconds left, or 0 if it is too soon to say. */
  public double secondsLeft(String stage, double fraction, double seconds) {
    boolean goesOn = stage.equals(currentStage) && fraction >= startFraction;
    if (goesOn && (seconds - startSeconds < WINDOW || fraction == startFraction)) {
      return 0;
    }
    double left = (1 - fraction) * (seconds - startSeconds) / (fraction - startFraction);
    currentStage = stage;
    startFraction = fraction;
    startSeconds = seconds;
    double earlier = lastEstimate;
    lastEstimate = goesOn ? left : 0;
    return Math.min(earlier, lastEstimate); // One slow stretch is no pace.
  }

  /** Returns a rough time such as "3 hours". */
  public static String describe(double seconds) {
    double minutes = seconds / 60;
    if (minutes < 120) {
      return String.format(Locale.ROOT, "%.0f minutes", minutes);
    }
    return minutes < 72 * 60
        ? String.format(Locale.ROOT, "%.0f hours", minutes / 60)
        : String.format(Locale.ROOT, "%,.0f days", minutes / 60 / 24);
  }
}
