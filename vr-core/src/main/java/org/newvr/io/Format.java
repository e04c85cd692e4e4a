package org.newvr.io;

import java.util.Arrays;
import java.util.Locale;
import org.newvr.run.InvalidInputException;

/** The layouts of a data file. The first seven have the names and meanings that Ripser gives. */
public enum Format {
  /** Text with one point a row. */
  POINT_CLOUD("point-cloud", "point"),
  /** Text with a square distance matrix. */
  DISTANCE("distance", "dist"),
  /** Text with the entries below the diagonal, row after row. */
  LOWER_DISTANCE("lower-distance", "lower"),
  /** Text with the entries above the diagonal, row after row, as {@code pdist} gives them. */
  UPPER_DISTANCE("upper-distance", "upper"),
  /** Text with one edge {@code i j distance} a line, the points counted from 0. */
  SPARSE("sparse", "sparse"),
  /** DIPHA's binary distance matrix. */
  DIPHA("dipha", "dipha"),
  /** The entries below the diagonal as little-endian 32-bit floats. */
  BINARY("binary", "binary"),
  /** A NumPy array of points or distances. */
  NPY("npy", "npy"),
  /** A Matrix Market file: a sparse graph, or a dense array of points or distances. */
  MTX("mtx", "mtx"),
  /** The vertices of a mesh in the Object File Format. */
  OFF("off", "off"),
  /** The vertices of a Stanford polygon file, in text or binary. */
  PLY("ply", "ply"),
  /** The atoms of a molecule, or a scan with x, y and z in its first three columns. */
  XYZ("xyz", "xyz");

  private final String label;
  private final String prefix;

  Format(String label, String prefix) {
    this.label = label;
    this.prefix = prefix;
  }

  /**
   * Returns the format with a name such as {@code lower-distance}. As in Ripser, any name that
   * starts with {@code point}, {@code dist}, {@code lower} or {@code upper} will do.
   *
   * @throws InvalidInputException if there is no such format
   */
  public static Format named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      boolean hasShortName = !format.prefix.equals(format.label);
      if (hasShortName ? wanted.startsWith(format.prefix) : wanted.equals(format.label)) {
        return format;
      }
    }
    throw new InvalidInputException(
        "There is no format '" + name + "'. Choose one of " + Arrays.toString(values()) + ".");
  }

  /** Returns whether this says what a table's numbers mean, not how a file stores them. */
  boolean isLayout() {
    return compareTo(SPARSE) <= 0;
  }

  /** Returns the name that {@link #named} takes, such as {@code lower-distance}. */
  @Override
  public String toString() {
    return label;
  }
}
