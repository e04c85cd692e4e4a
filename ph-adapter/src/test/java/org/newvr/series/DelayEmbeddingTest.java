package org.newvr.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.newvr.Rips;
import org.newvr.persistence.Bar;

class DelayEmbeddingTest {
  @Test
  void agreesWithGudhi() {
    // GUDHI 3.13: TimeDelayEmbedding(3, 2, 3) and, as it counts coordinates, (4, 2, 1).
    double[] squares = IntStream.range(0, 11).mapToDouble(t -> t * t).toArray();
    assertThat(DelayEmbedding.of(3, 2).stride(3).embed(squares).toArray())
        .isDeepEqualTo(new double[][] {{0, 4, 16}, {9, 25, 49}, {36, 64, 100}});
    double[][] channels = {{0, 1}, {2, 3}, {4, 5}, {6, 7}};
    assertThat(DelayEmbedding.of(2, 2).embed(channels).toArray())
        .isDeepEqualTo(new double[][] {{0, 1, 4, 5}, {2, 3, 6, 7}});
  }

  @Test
  void aNoisyWaveBecomesOneLoopAtTheSuggestedDelay() {
    Random random = new Random(1);
    double[] wave =
        IntStream.range(0, 400)
            .mapToDouble(t -> 7 + Math.sin(2 * Math.PI * t / 40) + 0.05 * random.nextGaussian())
            .toArray();
    int delay = DelayEmbedding.suggestDelay(wave);
    assertThat(delay).isEqualTo(10);
    assertThat(Rips.of(DelayEmbedding.of(2, delay).embed(wave)).barcode().bars(1))
        .extracting(Bar::length)
        .filteredOn(length -> length > 0.3)
        .singleElement()
        .matches(length -> length > 1);
  }

  @Test
  void seriesWithNoCorrelationGetTheLeastDelay() {
    for (double[] series : new double[][] {{}, {3}, {0, 0, 0}, {1, 2}, {1e308, -1e308, 1e308}}) {
      assertThat(DelayEmbedding.suggestDelay(series)).isEqualTo(1);
    }
  }

  @Test
  void refusesByPlace() {
    DelayEmbedding embedding = DelayEmbedding.of(2, 3);
    assertThatThrownBy(() -> embedding.embed(new double[3]))
        .hasMessageContaining("spans 4 samples");
    assertThatThrownBy(() -> embedding.embed(new double[] {0, 1, Double.NaN, 3}))
        .hasMessageContaining("Sample 2");
    assertThatThrownBy(() -> embedding.embed(new double[][] {{0}, {1, 2}, {3}, {4}}))
        .hasMessageContaining("Sample 1");
    assertThatThrownBy(() -> embedding.stride(0)).hasMessageContaining("stride");
  }
}
