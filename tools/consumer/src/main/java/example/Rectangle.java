package example;

import java.nio.file.Path;
import org.newvr.Rips;
import org.newvr.persistence.Bar;

/** Prints the barcode of rectangle.csv as the command does. */
public final class Rectangle {
  private Rectangle() {}

  public static void main(String[] arguments) {
    System.out.println("dim,birth,death");
    for (Bar bar : Rips.of(Path.of("rectangle.csv")).barcode()) {
      System.out.println(
          bar.dimension() + "," + bar.birth() + "," + (bar.isOpen() ? "inf" : bar.death()));
    }
  }
}
