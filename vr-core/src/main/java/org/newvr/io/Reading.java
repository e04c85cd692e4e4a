package org.newvr.io;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The reading of one file: unpacks it, finds its format, and hands it to that format's reader. */
final class Reading implements AutoCloseable {
  private final Options options;
  private final @Nullable InputStream unpacked;
  private Source source;

  /** The format that says how the file is stored; null for a table of text. */
  private @Nullable Format container;

  /** The format that says what the numbers mean; null if their shape is to decide. */
  private @Nullable Format layout;

  Reading(Source file, Options options) {
    this.options = options;
    try {
      unpacked = Signatures.isGzip(file.head()) ? Gunzip.open(file) : null;
    } catch (IOException e) {
      throw file.failure(e);
    }
    source = unpacked == null ? file : file.through(unpacked);
  }

  Dataset dataset() {
    identify();
    Dataset dataset = readSpace();
    source.drain();
    return container == null ? dataset : dataset.withFormat(container);
  }

  Table table() {
    identify();
    if (container == Format.BINARY) {
      throw source.refusal("the binary format holds distances, not a table. Check --format.");
    }
    Grid grid = container == null ? TextTables.readRectangle(source, options) : readArray();
    source.drain();
    return grid.toTable();
  }

  private void identify() {
    if (source.isAtEnd()) {
      throw source.refusal("the file is empty. Give one with rows of numbers.");
    }
    Signatures.refuseForeign(source);
    Format named = options.format();
    Format declared = Signatures.ofBinary(source.head());
    if (declared == null && named != Format.BINARY) {
      source = Encodings.asciiCompatible(source, options.encoding());
      declared = Signatures.ofText(source.head());
    }
    if (declared == null && named == null) {
      named = Signatures.ofName(source.name());
    }
    layout = named != null && named.isLayout() ? named : null;
    container = declared != null || layout != null ? declared : named;
    if (named != null && layout == null && named != declared) {
      requireUndeclared(named, declared);
    }
  }

  private void requireUndeclared(Format named, @Nullable Format declared) {
    if (declared != null || named == Format.NPY || named == Format.DIPHA || named == Format.PLY) {
      throw source.refusal(
          "the file does not start as the "
              + named
              + " format does"
              + (declared == null ? "" : ", but as " + declared)
              + ". Leave out --format, or give another file.");
    }
  }

  private Dataset readSpace() {
    if (container == null) {
      return Shapes.read(TextTables.readForSpace(source, options.withFormat(layout)), layout);
    } else if (container == Format.BINARY) {
      refuseColumns();
      return RipserBinaries.readFloats(source);
    } else if (container == Format.MTX) {
      MtxReader matrix = new MtxReader(source);
      if (matrix.isDense() || layout == Format.POINT_CLOUD) {
        return Shapes.read(matrix.readTable().select(options.columns()), layout);
      }
      refuseColumns();
      return matrix.readGraph();
    } else if (container == Format.NPY) {
      return Shapes.read(readArray(), layout);
    }
    Format own = container == Format.DIPHA ? Format.DISTANCE : Format.POINT_CLOUD;
    if (layout != null
        && layout != own
        && (own == Format.POINT_CLOUD || !options.isListOfEntries())) {
      throw source.refusal(
          "this " + container + " file cannot be read as " + layout + ". Leave out --format.");
    }
    return Shapes.read(readArray(), layout == null ? own : layout);
  }

  private Grid readArray() {
    if (container == Format.OFF) {
      return OffReader.read(source, options);
    } else if (container == Format.PLY) {
      return PlyReader.read(source, options);
    } else if (container == Format.XYZ) {
      return XyzReader.read(source, options);
    } else if (container == Format.DIPHA) {
      return RipserBinaries.readDipha(source).select(options.columns());
    } else if (container == Format.MTX) {
      return new MtxReader(source).readTable().select(options.columns());
    }
    return NpyReader.read(source, options.isListOfEntries()).select(options.columns());
  }

  private void refuseColumns() {
    if (!options.columns().isEmpty()) {
      throw source.refusal("this file has no columns to choose from. Leave out --columns.");
    }
  }

  @Override
  public void close() {
    try {
      if (unpacked != null) {
        unpacked.close();
      }
    } catch (IOException e) {
      throw source.failure(e);
    }
  }
}
