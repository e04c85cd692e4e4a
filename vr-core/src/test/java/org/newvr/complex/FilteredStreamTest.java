package org.newvr.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.oracle.Inputs;
import org.newvr.run.InvalidInputException;
import org.newvr.run.TooLargeException;
import org.newvr.space.PointCloud;

class FilteredStreamTest {
  @Test
  void everyAccessorTellsOfTheSameSimplex() {
    for (int seed = 0; seed < 60; seed++) {
      Case c = Case.awkward(new Random(seed), 10);
      FilteredStream stream = c.tree().stream();
      for (int i = 0; i < stream.size(); i++) {
        Cell cell = c.cells().get(i);
        assertEquals(cell.dimension(), stream.dimension(i));
        assertEquals(i, stream.indexOf(Case.simplex(cell)));
        for (int k = 0; k <= cell.dimension(); k++) {
          assertEquals(cell.vertices().get(k), stream.vertex(i, k));
        }
      }
      assertEquals(-1, stream.indexOf(Simplex.of(0, 10)));
    }
  }

  @Test
  void theBoundaryOfABoundaryIsZero() {
    for (int seed = 0; seed < 60; seed++) {
      FilteredStream stream = Case.awkward(new Random(seed), 9).tree().stream();
      for (int i = 0; i < stream.size(); i++) {
        int[] sum = new int[i];
        int[] facets = stream.boundary(i);
        assertEquals(stream.dimension(i) == 0 ? 0 : stream.dimension(i) + 1, facets.length);
        for (int j = 0; j < facets.length; j++) {
          int[] ridges = stream.boundary(facets[j]);
          for (int k = 0; k < ridges.length; k++) {
            sum[ridges[k]] += (j + k) % 2 == 0 ? 1 : -1;
          }
        }
        assertArrayEquals(new int[i], sum);
      }
    }
  }

  @Test
  void boundariesInBulkAreThoseAskedForSingly() {
    PointCloud cloud = PointCloud.of(Inputs.sphere(new Random(1), 90, 5));
    FilteredStream stream = NewVr.build(cloud, 4, 1.2).stream();
    List<Integer> seen = new ArrayList<>();
    for (int d = 0; d <= 5; d++) {
      int[] below = stream.indices(d - 1);
      ObjIntConsumer<int[]> check =
          (facets, index) -> {
            assertArrayEquals(
                stream.boundary(index), Arrays.stream(facets).map(k -> below[k]).toArray());
            seen.add(index);
          };
      seen.clear();
      stream.forEachBoundary(d, check);
      assertEquals(Arrays.stream(stream.indices(d)).boxed().toList(), seen);
      seen.clear();
      for (int from = 0; from < stream.size(d); from += 7) {
        stream.forEachBoundary(d, from, Math.min(from + 7, stream.size(d)), check);
      }
      assertEquals(Arrays.stream(stream.indices(d)).boxed().toList(), seen);
      assertEquals(stream.size(d), seen.size());
    }
  }

  @Test
  void aHandMadeComplexComesOutInOrder() {
    for (int seed = 0; seed < 60; seed++) {
      Case c = Case.awkward(new Random(seed), 9);
      List<Cell> shuffled = new ArrayList<>(c.cells());
      Collections.shuffle(shuffled, new Random(seed));
      FilteredStream.Builder builder = FilteredStream.builder();
      shuffled.forEach(cell -> builder.add(cell.value(), Case.simplex(cell).vertices()));
      assertEquals(c.cells(), Case.cells(builder.build()));
    }
  }

  @Test
  void impliedFacesTakeTheLeastValueUnlessOneIsStated() {
    FilteredStream stream =
        FilteredStream.builder().addWithFaces(2, 1, 0).addWithFaces(1, 1, 7).add(-3, 0).build();
    assertThat(Case.cells(stream))
        .containsExactly(
            new Cell(List.of(0), -3),
            new Cell(List.of(1), 1),
            new Cell(List.of(7), 1),
            new Cell(List.of(1, 7), 1),
            new Cell(List.of(0, 1), 2));
  }

  @Test
  void refusesWhatIsNotAFilteredComplex() {
    assertThatThrownBy(() -> FilteredStream.builder().add(0, 0).add(1, 0, 1).build())
        .hasMessageContaining("lacks its face [1]");
    assertThatThrownBy(() -> FilteredStream.builder().addWithFaces(1, 0, 1).add(2, 0).build())
        .hasMessageContaining("before its face [0]");
    assertThatThrownBy(() -> FilteredStream.builder().add(1, 0).add(2, 0))
        .hasMessageContaining("Keep one value");
    assertThatThrownBy(() -> FilteredStream.builder().add(Double.NaN, 0))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> FilteredStream.builder().add(0, 1, 1))
        .hasMessageContaining("not a simplex");
    int[] many = new Random(0).ints(0, 99).distinct().limit(40).toArray();
    assertThatThrownBy(() -> FilteredStream.builder().addWithFaces(0, many))
        .isInstanceOf(TooLargeException.class);
  }
}
