package org.newvr.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.persistence.PrimeField;
import org.newvr.run.InvalidInputException;
import org.newvr.run.TooLargeException;

/** The quoted answers are those of gudhi.representations in GUDHI 3.13. */
class FeaturesTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Barcode FINITE = loops(0.1, 0.9, 0.2, 0.5, 0.2, 0.5, 0.6, 2.3, 1.1, 1.25);
  private static final Barcode WITH_OPEN =
      loops(0, INF, 0.4, INF, 0.1, 0.9, 0.2, 0.5, 0.2, 0.5, 0.6, 2.3, 1.1, 1.25);

  private static Barcode loops(double... ends) {
    List<Bar> bars = new ArrayList<>();
    for (int k = 0; k < ends.length; k += 2) {
      bars.add(new Bar(1, ends[k], ends[k + 1]));
    }
    return Barcode.of(bars, PrimeField.Z2, 1);
  }

  @Test
  void bettiCurveAgreesWithGudhi() {
    assertThat(Summaries.bettiCurve(WITH_OPEN, 1, new Grid(0, 2, 5)))
        .containsExactly(1, 3, 3, 3, 3);
  }

  @Test
  void landscapesAreGudhisOverRootTwo() {
    double[][] landscapes = Summaries.landscapes(FINITE, 1, 2, new Grid(0, 2, 6));
    assertThat(landscapes[0]).containsExactly(new double[] {0, .3, .2, .6, .7, .3}, within(1e-14));
    assertThat(landscapes[1]).containsExactly(new double[] {0, .1, .1, .05, 0, 0}, within(1e-14));
  }

  @Test
  void imageAgreesWithGudhi() {
    double[][] image = Summaries.image(WITH_OPEN, 1, new Grid(0, 1, 3), new Grid(0, 1.5, 2), 0.5);
    double[] low = {0.4430641624386995, 0.4170304778393864, 0.20864152145137427};
    double[] high = {0.6936625311350872, 1.1371868077521057, 0.7716901807059529};
    assertThat(image[0]).containsExactly(low, within(1e-14));
    assertThat(image[1]).containsExactly(high, within(1e-14));
  }

  @Test
  void entropyAgreesWithGudhiAndPersim() {
    assertThat(Summaries.entropy(WITH_OPEN, 1)).isCloseTo(1.26585453, within(1e-8));
    assertThat(Summaries.entropy(loops(0, 1, 2, 3), 1)).isCloseTo(Math.log(2), within(1e-15));
    assertThat(Summaries.entropy(loops(0, INF), 1)).isZero();
  }

  @Test
  void curvesFollowTheirDefinitionsWithEndsOnTheGrid() {
    Random random = new Random(1);
    Grid grid = new Grid(1, 9, 17);
    for (int trial = 0; trial < 200; trial++) {
      double[] ends = new double[2 * random.nextInt(9)];
      for (int k = 0; k < ends.length; k += 2) {
        ends[k] = random.nextInt(11);
        ends[k + 1] = random.nextInt(6) == 0 ? INF : ends[k] + random.nextInt(20) / 4.0;
      }
      Barcode barcode = loops(ends);
      int[] betti = Summaries.bettiCurve(barcode, 1, grid);
      double[][] landscapes = Summaries.landscapes(barcode, 1, 4, grid);
      for (int i = 0; i < grid.size(); i++) {
        double t = grid.scale(i);
        assertThat(betti[i]).isEqualTo(barcode.betti(1, t));
        double[] tents =
            barcode.bars().stream()
                .mapToDouble(bar -> Math.max(0, Math.min(t - bar.birth(), bar.death() - t)))
                .sorted()
                .toArray();
        for (int k = 0; k < 4; k++) {
          assertThat(landscapes[k][i])
              .isEqualTo(k < tents.length ? tents[tents.length - 1 - k] : 0);
        }
      }
    }
  }

  @Test
  void aCoveringGridReachesEveryEnd() {
    assertThat(Grid.covering(List.of(FINITE, loops(3, INF)), 4)).isEqualTo(new Grid(0, 3, 4));
    assertThat(Grid.covering(List.of(FINITE.withThreshold(5, true)), 4).to()).isEqualTo(5);
    assertThat(Grid.covering(List.of(FINITE.withThreshold(5, false)), 4).to()).isEqualTo(2.3);
    assertThat(Grid.covering(List.of(loops()), 3).scales()).containsExactly(0, 0.5, 1);
  }

  @Test
  void eachColumnHoldsWhatItsNameSays() {
    Grid grid = new Grid(0, 2, 6);
    Grid lengths = new Grid(0, 1.5, 2);
    FeatureSet features = FeatureSet.standard(1, grid).withImages(grid, lengths, 0.5);
    List<String> columns = features.columns();
    double[] row = features.row(WITH_OPEN);
    assertThat(columns).doesNotHaveDuplicates().hasSize(2 * (6 + 6 + 18 + 12)).hasSize(row.length);
    int first = columns.indexOf("h1_bars");
    assertThat(Arrays.copyOf(row, first)).containsOnly(0);
    assertThat(Arrays.copyOfRange(row, first, first + 6))
        .containsExactly(new double[] {7, 2, 1.7, 0.8, 3.25, 1.26585453}, within(1e-8));
    assertThat(row[columns.indexOf("h1_betti_1")]).isEqualTo(5);
    assertThat(row[columns.indexOf("h1_landscape_2_4")]).isCloseTo(0.7, within(1e-14));
    assertThat(row[columns.indexOf("h1_image_1_3")])
        .isEqualTo(Summaries.image(WITH_OPEN, 1, grid, lengths, 0.5)[1][3]);
  }

  @Test
  void aFeatureSetSurvivesSerialization() throws Exception {
    FeatureSet features = FeatureSet.standard(1, new Grid(0, 2, 6));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(features);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((FeatureSet) in.readObject()).row(FINITE)).isEqualTo(features.row(FINITE));
    }
  }

  @Test
  void refusesWhatCannotBeComputed() {
    Grid grid = new Grid(0, 1, 2000);
    assertThatThrownBy(() -> new Grid(1, 1, 5)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> new Grid(0, INF, 5)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> new Grid(0, 1, 1)).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> Summaries.landscapes(FINITE, 1, 0, grid))
        .hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Summaries.image(FINITE, 1, grid, grid, 0))
        .hasMessageContaining("bandwidth");
    assertThatThrownBy(() -> FeatureSet.statistics(2).row(FINITE)).hasMessageContaining("0 to 1");
    assertThatThrownBy(() -> FeatureSet.statistics(1).withImages(grid, grid, 1))
        .isInstanceOf(TooLargeException.class);
    assertThatThrownBy(() -> Summaries.landscapes(FINITE, 1, Integer.MAX_VALUE, grid))
        .isInstanceOf(TooLargeException.class);
  }
}
