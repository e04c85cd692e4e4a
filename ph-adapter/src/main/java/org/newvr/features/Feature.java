package org.newvr.features;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;

/** A group of columns, which a feature set repeats in each dimension. */
sealed interface Feature extends Serializable {
  int width();

  String name(int column);

  DoubleStream values(Barcode barcode, int dimension);

  private static DoubleStream flatten(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream);
  }

  record Statistics() implements Feature {
    private static final List<String> NAMES =
        List.of("bars", "open", "longest", "second_longest", "total", "entropy");

    @Override
    public int width() {
      return NAMES.size();
    }

    @Override
    public String name(int column) {
      return NAMES.get(column);
    }

    @Override
    public DoubleStream values(Barcode barcode, int dimension) {
      List<Bar> finite = Summaries.finiteBars(barcode, dimension);
      double[] lengths = finite.stream().mapToDouble(Bar::length).sorted().toArray();
      int count = barcode.bars(dimension).size();
      return DoubleStream.of(
          count,
          count - lengths.length,
          lengths.length < 1 ? 0 : lengths[lengths.length - 1],
          lengths.length < 2 ? 0 : lengths[lengths.length - 2],
          Arrays.stream(lengths).sum(),
          Summaries.entropy(barcode, dimension));
    }
  }

  record BettiCurve(Grid grid) implements Feature {
    @Override
    public int width() {
      return grid.size();
    }

    @Override
    public String name(int column) {
      return "betti_" + column;
    }

    @Override
    public DoubleStream values(Barcode barcode, int dimension) {
      return Arrays.stream(Summaries.bettiCurve(barcode, dimension, grid)).asDoubleStream();
    }
  }

  record Landscapes(int count, Grid grid) implements Feature {
    @Override
    public int width() {
      return count * grid.size();
    }

    @Override
    public String name(int column) {
      return "landscape_" + column / grid.size() + "_" + column % grid.size();
    }

    @Override
    public DoubleStream values(Barcode barcode, int dimension) {
      return flatten(Summaries.landscapes(barcode, dimension, count, grid));
    }
  }

  record Image(Grid births, Grid lengths, double bandwidth) implements Feature {
    @Override
    public int width() {
      return lengths.size() * births.size();
    }

    @Override
    public String name(int column) {
      return "image_" + column / births.size() + "_" + column % births.size();
    }

    @Override
    public DoubleStream values(Barcode barcode, int dimension) {
      return flatten(Summaries.image(barcode, dimension, births, lengths, bandwidth));
    }
  }
}
