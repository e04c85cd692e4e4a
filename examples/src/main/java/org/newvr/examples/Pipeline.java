package org.newvr.examples;

import java.util.Arrays;
import org.newvr.complex.FilteredStream;
import org.newvr.complex.NewVr;
import org.newvr.complex.SimplexTree;
import org.newvr.matrix.BoundaryMatrixReducer;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.space.DistanceMatrix;

/** Matrix, tree, stream and adapter, on six towns along a ring road. Two steps make a sphere. */
public final class Pipeline {
  private Pipeline() {}

  public static void main(String[] args) {
    double[][] steps = new double[6][6];
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        steps[i][j] = Math.min(Math.abs(i - j), 6 - Math.abs(i - j));
      }
    }

    DistanceMatrix distances = DistanceMatrix.of(steps);
    SimplexTree tree = NewVr.build(distances, 3);
    FilteredStream stream = tree.stream();
    Barcode bars = new BoundaryMatrixReducer().compute(stream, new PrimeField(3));

    System.out.println("Simplices at scale 2: " + Arrays.toString(tree.at(2).sizes()));
    bars.forEach(System.out::println);
  }
}
