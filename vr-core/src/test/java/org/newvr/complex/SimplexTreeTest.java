package org.newvr.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.newvr.oracle.BruteForce.Cell;
import org.newvr.run.InvalidInputException;
import org.newvr.space.PointCloud;

class SimplexTreeTest {
  private static final PointCloud LINE = PointCloud.of(new double[][] {{0}, {1}, {3}});

  @Test
  void knowsItsSizesMembersAndValues() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Case c = Case.awkward(random, 10);
      SimplexTree tree = c.tree();
      assertEquals(c.cells().size(), tree.size());
      for (int d = -1; d < 8; d++) {
        int dimension = d;
        assertEquals(select(c, cell -> cell.dimension() == dimension).size(), tree.size(d));
      }
      Map<Simplex, Double> values = new HashMap<>();
      c.cells().forEach(cell -> values.put(Case.simplex(cell), cell.value()));
      for (int i = 0; i < 200; i++) {
        Simplex simplex = Simplex.of(random.ints(1 + i % 6, 0, 11).distinct().toArray());
        assertEquals(values.containsKey(simplex), tree.contains(simplex));
        assertEquals(values.getOrDefault(simplex, Double.POSITIVE_INFINITY), tree.value(simplex));
      }
    }
  }

  @Test
  void facesAndCofacesAreSubsetsAndSupersets() {
    for (int seed = 0; seed < 60; seed++) {
      Case c = Case.awkward(new Random(seed), 8);
      SimplexTree tree = c.tree();
      for (Cell cell : c.cells()) {
        Simplex simplex = Case.simplex(cell);
        List<Simplex> cofaces = select(c, other -> isProperFace(cell, other));
        assertEquals(select(c, other -> isProperFace(other, cell)), tree.faces(simplex));
        assertEquals(cofaces, tree.cofaces(simplex));
        assertEquals(
            cofaces.stream().filter(s -> s.dimension() == cell.dimension() + 2).toList(),
            tree.cofaces(simplex, 2));
      }
    }
  }

  private static boolean isProperFace(Cell face, Cell cell) {
    return face.dimension() < cell.dimension() && cell.vertices().containsAll(face.vertices());
  }

  private static List<Simplex> select(Case c, Predicate<Cell> test) {
    return c.cells().stream().filter(test).map(Case::simplex).sorted().toList();
  }

  @Test
  void theComplexAtAScaleIsAPrefixOfTheFiltration() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Case c = Case.awkward(random, 10);
      double scale =
          c.cells().isEmpty() ? 0 : c.cells().get(random.nextInt(c.cells().size())).value();
      for (double at : new double[] {scale, scale / 2}) {
        assertEquals(
            c.cells().stream().filter(cell -> cell.value() <= at).toList(),
            Case.cells(c.tree().at(at).stream()));
      }
    }
  }

  @Test
  void recordsWhereItWasCut() {
    SimplexTree tree = NewVr.build(LINE, 2);
    assertThat(tree.stream().isCutOff()).isFalse();
    assertThat(tree.at(3).stream().isCutOff()).isFalse();
    assertThat(tree.at(2).stream().isCutOff()).isTrue();
    assertThat(NewVr.build(LINE, 2, 2).stream().isCutOff()).isTrue();
    assertThat(tree.at(2).stream().maxHomologyDimension()).isEqualTo(1);
    assertThat(tree.at(2))
        .hasToString("SimplexTree of 5 simplices (by dimension: 3, 2) up to scale 2.0");
  }

  @Test
  void isEmptyBeforeAnyVertexIsBorn() {
    SimplexTree tree = NewVr.build(LINE.withBirths(2, 2, 2), 2, 1);
    assertThat(tree.dimension()).isEqualTo(-1);
    assertThat(tree.contains(Simplex.of(0))).isFalse();
    assertThat(tree.at(0).stream().size()).isZero();
  }

  @Test
  void refusesQuestionsWithNoAnswer() {
    SimplexTree tree = NewVr.build(LINE, 2, 2);
    assertThatThrownBy(() -> tree.faces(Simplex.of(0, 2))).hasMessageContaining("[0, 2] is not in");
    assertThatThrownBy(() -> tree.cofaces(Simplex.of(7))).hasMessageContaining("[7] is not in");
    assertThatThrownBy(() -> tree.cofaces(Simplex.of(0), 0)).hasMessageContaining("codimension");
    assertThatThrownBy(() -> tree.at(Double.NaN)).isInstanceOf(InvalidInputException.class);
    assertThat(tree.cofaces(Simplex.of(0, 1), Integer.MAX_VALUE)).isEmpty();
  }
}
