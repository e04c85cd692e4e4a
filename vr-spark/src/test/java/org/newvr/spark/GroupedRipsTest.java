package org.newvr.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.newvr.Rips;
import org.newvr.features.FeatureSet;
import org.newvr.features.Grid;
import org.newvr.oracle.Inputs;
import org.newvr.persistence.Bar;
import org.newvr.persistence.Barcode;
import org.newvr.run.InvalidInputException;

class GroupedRipsTest {
  private static final int CLOUDS = 20;
  private static final String SCHEMA = "point int, site string, p array<double>";

  private static double[][] cloud(int id) {
    Random random = new Random(id);
    return id % 2 == 0
        ? Inputs.sphere(random, 1 + 3 * id, 2 + id % 3)
        : Inputs.lattice(random, 30, 3, 4);
  }

  private static Barcode barcode(int id) {
    return Rips.of(cloud(id)).threshold(1.8).modulus(3).maxHomologyDimension(2).barcode();
  }

  /** The clouds, with a null in their keys and their rows mixed, and two bad ones. */
  private static GroupedRips groups() {
    List<Row> rows = new ArrayList<>();
    for (int id = 0; id < CLOUDS; id++) {
      for (double[] point : cloud(id)) {
        rows.add(RowFactory.create(id, null, point));
      }
    }
    rows.add(RowFactory.create(-1, "a", new double[] {0, 0}));
    rows.add(RowFactory.create(-1, "a", new double[] {0, Double.NaN}));
    for (double[] point : Inputs.sphere(new Random(0), 100_000, 2)) {
      rows.add(RowFactory.create(-2, "b", point));
    }
    Collections.shuffle(rows, new Random(0));
    return SparkRips.of(LocalSpark.table(SCHEMA, rows), "p")
        .threshold(1.8)
        .groupBy("point", "site")
        .modulus(3);
  }

  @Test
  void eachGoodCloudHasItsBarcodeAndEachBadOneAnErrorRow() {
    Map<Integer, List<Row>> rows = byCloud(groups().barcodes(2));

    assertThat(rows).hasSize(CLOUDS + 2);
    for (int id = 0; id < CLOUDS; id++) {
      assertThat(rows.get(id))
          .allMatch(row -> row.isNullAt(1) && row.isNullAt(5))
          .extracting(row -> new Bar(row.getInt(2), row.getDouble(3), row.getDouble(4)))
          .isEqualTo(barcode(id).bars());
    }
    assertThat(errorOf(rows.get(-1))).contains("[0.0, NaN]");
    assertThat(errorOf(rows.get(-2))).contains("edges", "would fit");
  }

  @Test
  void eachCloudHasOneRowOfFeatures() {
    FeatureSet features = FeatureSet.standard(2, new Grid(0, 1.8, 5));
    Dataset<Row> table = groups().features(features);
    Map<Integer, List<Row>> rows = byCloud(table);

    assertThat(Arrays.asList(table.columns()).subList(2, table.columns().length - 1))
        .isEqualTo(features.columns());
    for (int id = 0; id < CLOUDS; id++) {
      Row row = rows.get(id).get(0);
      assertThat(IntStream.range(2, row.size() - 1).mapToDouble(row::getDouble).toArray())
          .isEqualTo(features.row(barcode(id)));
    }
    assertThat(errorOf(rows.get(-1))).contains("not a finite number");
  }

  @Test
  void aCloudThatWouldTakeHoursGivesAnErrorRow() {
    List<Row> rows = new ArrayList<>(List.of(RowFactory.create(0, "a", new double[] {1})));
    for (double[] point : Inputs.sphere(new Random(0), 1000, 40)) {
      rows.add(RowFactory.create(1, "b", point));
    }
    GroupedRips groups = SparkRips.of(LocalSpark.table(SCHEMA, rows), "p").groupBy("point");

    assertThat(errorOf(byCloud(groups.timeLimit(Duration.ofMillis(1)).barcodes(6)).get(1)))
        .contains("time limit of 0.001 s");
  }

  @Test
  void aKeyMayNotHideAColumnOfTheResult() {
    GroupedRips groups =
        SparkRips.of(LocalSpark.table("Birth int, x double", List.of()), "x").groupBy("Birth");

    assertThatThrownBy(() -> groups.barcodes(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Rename");
  }

  private static Map<Integer, List<Row>> byCloud(Dataset<Row> table) {
    return table.collectAsList().stream().collect(Collectors.groupingBy(row -> row.getInt(0)));
  }

  private static String errorOf(List<Row> rows) {
    assertThat(rows).singleElement().matches(row -> row.isNullAt(row.size() - 2));
    return rows.get(0).getAs("error");
  }
}
