package org.newvr.examples;

import java.util.Arrays;
import java.util.Random;
import org.newvr.Rips;
import org.newvr.javaplex.JavaPlex;
import org.newvr.persistence.Barcode;
import org.newvr.run.InvalidInputException;

/** A second opinion from JavaPlex, or else a message that says where to get it. */
public final class JavaPlexEngine {
  private JavaPlexEngine() {}

  public static void main(String[] args) {
    Random random = new Random(4);
    double[][] points = new double[200][];
    Arrays.setAll(points, i -> random.doubles(3).toArray());
    Rips rips = Rips.of(points).maxHomologyDimension(2).modulus(3);

    try {
      Barcode bars = rips.engine(JavaPlex.find()).barcode();
      System.out.println(bars);
      System.out.println("Same as the default engine: " + bars.equals(rips.barcode()));
    } catch (InvalidInputException missing) {
      System.out.println(missing.getMessage());
    }
  }
}
