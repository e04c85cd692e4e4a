package org.newvr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.newvr.run.InvalidInputException;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

/** Shorthand for reading text and bytes, and for what comes of it. */
final class Reads {
  static final DataReader AUTO = DataReader.create();

  private Reads() {}

  static DataReader as(Format format) {
    return AUTO.format(format);
  }

  static Dataset read(String text) {
    return read(AUTO, text);
  }

  static Dataset read(DataReader reader, String text) {
    return read(reader, text.getBytes(UTF_8));
  }

  static Dataset read(DataReader reader, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "data");
  }

  static Table table(DataReader reader, String text) {
    return reader.readTable(new ByteArrayInputStream(text.getBytes(UTF_8)), "data");
  }

  static double[][] points(Dataset dataset) {
    return ((PointCloud) dataset.space()).toArray();
  }

  static double[][] distances(Dataset dataset) {
    MetricSpace space = dataset.space();
    double[][] square = new double[space.size()][space.size()];
    for (int i = 0; i < square.length; i++) {
      for (int j = 0; j < square.length; j++) {
        square[i][j] = space.distance(i, j);
      }
    }
    return square;
  }

  /** Returns a cloud's coordinates, or any other space's distances. */
  static double[][] contents(Dataset dataset) {
    return dataset.space() instanceof PointCloud ? points(dataset) : distances(dataset);
  }

  static void assertRefused(DataReader reader, String text, String... phrases) {
    assertRefused(reader, text.getBytes(UTF_8), phrases);
  }

  static void assertRefused(DataReader reader, byte[] bytes, String... phrases) {
    assertThatThrownBy(() -> read(reader, bytes), new String(bytes, UTF_8).replace("%", "%%"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("data")
        .hasMessageContainingAll(phrases);
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Returns coordinates that a float holds exactly, of several sizes and none of them whole. */
  static double[][] randomPoints(Random random, int count, int dimension) {
    double[][] points = new double[count][dimension];
    for (double[] point : points) {
      for (int k = 0; k < dimension; k++) {
        int range = 1 << (6 + random.nextInt(14));
        point[k] = (2 * (random.nextInt(2 * range) - range) + 1) / 64.0;
      }
    }
    return points;
  }

  static double[][] randomDistances(Random random, int count) {
    double[][] square = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        boolean isMissing = random.nextInt(9) == 0;
        square[i][j] = isMissing ? Double.POSITIVE_INFINITY : (2 * random.nextInt(9999) + 1) / 64.0;
        square[j][i] = square[i][j];
      }
    }
    return square;
  }
}
