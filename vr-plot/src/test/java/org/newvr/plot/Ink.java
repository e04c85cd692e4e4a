package org.newvr.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;

/** Where the pixels of one colour lie in a picture. */
record Ink(int count, Rectangle box) {
  static final double OPEN = Double.POSITIVE_INFINITY;

  static Ink of(Picture picture, Color color) {
    return of(picture.image(), color);
  }

  static Ink of(BufferedImage image, Color color) {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    int count = 0;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == color.getRGB()) {
          box.add(x, y);
          count++;
        }
      }
    }
    return new Ink(count, box);
  }

  static Barcode barcode(Bar... bars) {
    return Barcode.of(List.of(bars), PrimeField.Z2, 2);
  }
}
