package org.newvr.io;

import java.util.List;
import org.newvr.space.MetricSpace;

/** The space that a file holds, and how it was read. Immutable. */
public final class Dataset {
  private final MetricSpace space;
  private final Format format;
  private final List<String> labels;
  private final List<String> notes;

  Dataset(MetricSpace space, Format format, List<String> labels, List<String> notes) {
    this.space = space;
    this.format = format;
    this.labels = List.copyOf(labels);
    this.notes = List.copyOf(notes);
  }

  Dataset withFormat(Format other) {
    return new Dataset(space, other, labels, notes);
  }

  /** Returns the points, the distance matrix or the sparse graph. */
  public MetricSpace space() {
    return space;
  }

  /** Returns the format that the file was read in. */
  public Format format() {
    return format;
  }

  /** Returns one label for each point, or an empty list if the file has none. */
  public List<String> labels() {
    return labels;
  }

  /**
   * Returns what was guessed or skipped, as phrases such as "skipped the title on line 1". They
   * make one line when joined by semicolons. A plain file of points has none.
   */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return space + ", read as " + format + (notes.isEmpty() ? "" : ": " + String.join("; ", notes));
  }
}
