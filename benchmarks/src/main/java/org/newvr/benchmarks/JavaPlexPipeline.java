package org.newvr.benchmarks;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;

/** JavaPlex's own Rips stream and reduction, called by reflection as its tutorial calls them. */
final class JavaPlexPipeline {
  private static final String PACKAGE = "edu.stanford.math.plex4.";

  private JavaPlexPipeline() {}

  static Task<Object> task(Settings settings) throws IOException, ReflectiveOperationException {
    ClassLoader jar =
        new URLClassLoader(
            new URL[] {settings.path("jar").toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    Class<?> plex4 = jar.loadClass(PACKAGE + "api.Plex4");
    Method createStream =
        plex4.getMethod(
            "createVietorisRipsStream", double[][].class, int.class, double.class, int.class);
    int dimension = settings.whole("dimension");
    Object algorithm =
        settings.text("algorithm").equals("modular")
            ? plex4
                .getMethod("getModularSimplicialAlgorithm", int.class, int.class)
                .invoke(null, dimension + 1, 2)
            : plex4
                .getMethod("getDefaultSimplicialAlgorithm", int.class)
                .invoke(null, dimension + 1);
    Method computeIntervals =
        algorithm
            .getClass()
            .getMethod(
                "computeIntervals",
                jar.loadClass(PACKAGE + "streams.interfaces.AbstractFilteredStream"));

    double[][] points = Exchange.readTable(settings.path("input"));
    double threshold = settings.number("threshold");
    int steps = settings.whole("steps");
    return new Task<>(
        () ->
            computeIntervals.invoke(
                algorithm, createStream.invoke(null, points, dimension + 1, threshold, steps)),
        intervals -> bars(intervals, dimension));
  }

  private static double[][] bars(Object collection, int maxDimension) {
    List<double[]> bars = new ArrayList<>();
    try {
      Method atDimension = collection.getClass().getMethod("getIntervalsAtDimension", int.class);
      for (int dimension = 0; dimension <= maxDimension; dimension++) {
        for (Object interval : (List<?>) atDimension.invoke(collection, dimension)) {
          Class<?> type = interval.getClass();
          double birth = (Double) type.getMethod("getStart").invoke(interval);
          double death =
              (Boolean) type.getMethod("isRightInfinite").invoke(interval)
                  ? Double.POSITIVE_INFINITY
                  : (Double) type.getMethod("getEnd").invoke(interval);
          bars.add(new double[] {dimension, birth, death});
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This is not the JavaPlex 4.3.4 interface.", e);
    }
    return bars.toArray(double[][]::new);
  }
}
