package org.newvr.robust;

import java.util.Arrays;
import java.util.List;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.run.InvalidInputException;

/**
 * The strip along the diagonal of a diagram in which a bar cannot be told from sampling noise.
 * Immutable. {@link Bootstrap} makes one.
 */
public final class ConfidenceBand {
  private final double confidence;
  private final double[] radii;
  private final boolean sameInAllDimensions;

  ConfidenceBand(double confidence, double[] radii, boolean sameInAllDimensions) {
    this.confidence = confidence;
    this.radii = radii;
    this.sameInAllDimensions = sameInAllDimensions;
  }

  /** Returns the level, such as 0.95. It holds for each dimension by itself. */
  public double confidence() {
    return confidence;
  }

  /**
   * Returns the bottleneck distance within which the true diagram is estimated to lie.
   *
   * @throws InvalidInputException if the band was not computed in this dimension
   */
  public double radius(int dimension) {
    if (dimension < 0 || (dimension >= radii.length && !sameInAllDimensions)) {
      throw new InvalidInputException(
          "The band was not computed in dimension "
              + dimension
              + ". Resample with the same settings as made the barcode.");
    }
    return radii[sameInAllDimensions ? 0 : dimension];
  }

  /** Returns the length up to which a bar may be noise: twice the radius. */
  public double noiseLength(int dimension) {
    return 2 * radius(dimension);
  }

  /**
   * Returns the bars above the band. An open bar of a barcode that was cut off counts only as far
   * as the threshold.
   */
  public List<Bar> significant(Barcode barcode) {
    double end = barcode.isCutOff() ? barcode.threshold() : Double.POSITIVE_INFINITY;
    return barcode.bars().stream()
        .filter(bar -> Math.min(bar.death(), end) - bar.birth() > noiseLength(bar.dimension()))
        .toList();
  }

  @Override
  public String toString() {
    return "ConfidenceBand at level "
        + confidence
        + (sameInAllDimensions
            ? " with radius " + radii[0]
            : " with radii " + Arrays.toString(radii) + " by dimension");
  }
}
