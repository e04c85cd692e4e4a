package org.newvr.robust;

import java.util.List;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.run.InvalidInputException;

/**
 * The strip along the diagonal of a diagram in which a bar cannot be told from sampling noise. It
 * holds for all dimensions at once. {@link Bootstrap} makes one.
 *
 * @param confidence the level, such as 0.95
 * @param radius the bottleneck distance within which the true diagram is estimated to lie
 */
public record ConfidenceBand(double confidence, double radius) {
  /** Checks that the level is between 0 and 1, and that the radius is not negative. */
  public ConfidenceBand {
    checkLevel(confidence);
    if (!(radius >= 0)) {
      throw new InvalidInputException("The radius must be at least 0, not " + radius + ".");
    }
  }

  static void checkLevel(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "The confidence must be between 0 and 1, such as 0.95, not " + level + ".");
    }
  }

  /** Returns the length up to which a bar may be noise: twice the radius. */
  public double noiseLength() {
    return 2 * radius;
  }

  /**
   * Returns the bars above the band. An open bar of a barcode that was cut off counts only as far
   * as the threshold.
   */
  public List<Bar> significant(Barcode barcode) {
    double end = barcode.isCutOff() ? barcode.threshold() : Double.POSITIVE_INFINITY;
    return barcode.bars().stream()
        .filter(bar -> Math.min(bar.death(), end) - bar.birth() > noiseLength())
        .toList();
  }
}
