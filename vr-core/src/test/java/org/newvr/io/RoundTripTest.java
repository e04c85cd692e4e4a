package org.newvr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newvr.io.Reads.AUTO;
import static org.newvr.io.Reads.contents;
import static org.newvr.io.Reads.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.newvr.io.Writers.Sample;

class RoundTripTest {
  @Test
  void everyFormatGivesBackWhatWasWritten() {
    for (int seed = 0; seed < 300; seed++) {
      for (Sample sample : Writers.all(new Random(seed))) {
        byte[] bytes = seed % 4 == 0 ? Reads.gzip(sample.bytes) : sample.bytes;
        assertThat(contents(read(sample.reader, bytes)))
            .as("seed %d:%n%s", seed, new String(sample.bytes, UTF_8))
            .isDeepEqualTo(sample.contents);
      }
    }
  }

  @Test
  void aSlowPipeOfSeveralGzipMembersGivesTheSame() {
    for (Sample sample : Writers.all(new Random(1))) {
      int half = sample.bytes.length / 2;
      ByteArrayOutputStream members = new ByteArrayOutputStream();
      members.writeBytes(Reads.gzip(Arrays.copyOf(sample.bytes, half)));
      members.writeBytes(Reads.gzip(Arrays.copyOfRange(sample.bytes, half, sample.bytes.length)));
      assertThat(contents(sample.reader.read(trickle(members.toByteArray()), "pipe")))
          .isDeepEqualTo(sample.contents);
    }
  }

  @Test
  void tablesLongerThanAnyBufferKeepEveryRow() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      double[][] points =
          seed == 0 ? Reads.randomPoints(random, 3, 60_000) : Reads.randomPoints(random, 20_000, 3);
      Writers.Style style = new Writers.Style(random);
      assertThat(Arrays.deepEquals(contents(read(AUTO, style.write(style.cells(points)))), points))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  @Test
  void labelsWithLineBreaksSurviveTheEndOfABuffer() {
    StringBuilder text = new StringBuilder("name,x\r\n");
    for (int i = 0; i < 30_000; i++) {
      text.append("\"a \"\"b\"\"\r\n😀 ").append(i).append("\",").append(i).append(".5\r\n");
    }
    for (String charset : new String[] {"UTF-8", "UTF-16"}) {
      Dataset data = read(AUTO, text.toString().getBytes(Charset.forName(charset)));
      double[][] points = Reads.points(data);
      assertThat(points.length).isEqualTo(30_000);
      for (int i = 0; i < points.length; i++) {
        assertThat(data.labels().get(i) + points[i][0]).isEqualTo("a \"b\"\r\n😀 " + i + i + ".5");
      }
    }
  }

  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
