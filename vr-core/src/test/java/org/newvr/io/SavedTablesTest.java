package org.newvr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newvr.io.Reads.AUTO;
import static org.newvr.io.Reads.as;
import static org.newvr.io.Reads.assertRefused;
import static org.newvr.io.Reads.points;
import static org.newvr.io.Reads.read;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One cloud as many programs save it, and the files that must not pass for it. */
class SavedTablesTest {
  private static final double[][] CLOUD = {{1234.5, -2}, {0.25, 3}, {-7, 0.125}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1234.5,-2\n0.25,3\n-7,0.125",
        "\uFEFF1234.5, -2,\r\n0.25, 3,\r\n-7, 0.125,\r\n,,\r\n\u001A",
        "  1.2345e+003 -2.0e+000\r\t.25\t  +3.\r-7 125E-3\r",
        "0.12345D+04 -0.2D1\n0.25d0 3d+0\n-7.0D0 1.25D-1\n",
        "1234.5\t-2\n0.25 3\n-7\t0.125\n",
        "1234.5,\t-2\n0.25,\t3\n-7,\t0.125\n",
        "# x y\n1234.5 -2 # first\n\n% more\n0.25 3\n// last\n-7 0.125\n",
        "\"x\",\"y\"\n\"1234.5\",\"-2\"\n\"0.25\",\"3\"\n\"-7\",\"0.125\"\n",
        "\"1,234.5\",-2\n0.25,3\n-7,0.125\n",
        "\"1234,5\",-2\n\"0,25\",3\n-7,\"0,125\"\n",
        "1.234,5;-2\n0,25;3\n-7;0,125\n",
        "1 234,5;-2\n0,25;3\n-7;0,125\n",
        "1 234,5\t-2\n0,25\t3\n-7\t0,125\n",
        "1\u202F234,5;\u22122\n\u00A00,25\u00A0;3\n\u22127;0,125\n",
        "1'234.5;-2\n0.25;3\n-7;0.125\n",
        "1234,5 -2\n0,25 3\n-7 0,125\n",
        "1234.5\u00A0-2\n0.25 \u00A0 3\n-7\u00A00.125\n",
        "1234.5,-2\n０.２５,３\n-7,0.125\n",
        "sep=;\nx;y\n1234,5;-2\n0,25;3\n-7;0,125\n",
        "\"sep=:\"\n1234.5:-2\n0.25:3\n-7:0.125\n",
        ",x,y\n0,1234.5,-2\n1,0.25,3\n2,-7,0.125\n",
        ",0,1\n17,1234.5,-2\n4,0.25,3\n4,-7,0.125\n",
        "0,1\n1234.5,-2.0\n0.25,3.0\n-7.0,0.125\n",
        ",Unnamed: 0,x,y\n0,0,1234.5,-2\n1,1,0.25,3\n2,2,-7,0.125\n",
        ",,x,y\na,0,1234.5,-2\na,1,0.25,3\nb,0,-7,0.125\n",
        ",size,size\n,x,y\nid,,\n0,1234.5,-2\n1,0.25,3\n2,-7,0.125\n",
        "        0      1\n0  1234.5 -2.000\n1    0.25  3.000\n2   -7.00  0.125\n\n[3 rows x 2 columns]",
        "\"x\" \"y\"\n\"1\" 1234.5 -2\n\"5\" 0.25 3\n\"9\" -7 0.125\n",
        "x y\n1 1234.5 -2\n2 0.25 3\n3 -7 0.125\n",
        "\"1\",1234.5,-2\n\"2\",0.25,3\n\"3\",-7,0.125\n",
        "\"\";\"V1\";\"V2\"\n\"1\";1234,5;-2\n\"2\";0,25;3\n\"3\";-7;0,125\n",
        "       [,1]   [,2]\n[1,] 1234.5 -2\n[2,] 0.25 3\n[3,] -7 0.125\n",
        "ID,x,y\n107,1234.5,-2\n31,0.25,3\n55,-7,0.125\n",
        "#,x,y\n1,1234.5,-2\n2,0.25,3\n3,-7,0.125\n",
        "when,x,kind,y,remark\n2024-01-02 10:00,1234.5,a,-2,\n2024-01-03 10:00,0.25,b,3,\"odd, see 2\"\n2024-01-04 10:00,-7,NA,0.125,\n",
        "Sample 1\t1234.5\t-2\nSample 2\t0.25\t3\nSample 3\t-7\t0.125\n",
        "a,1234.5,-2\n7,0.25,3\nc,-7,0.125\n",
        "Scan of 3 May, room 2\nPoints,3\n\n\"x\n(mm)\",y\nmm,mm\n1234.5,-2\n0.25,3\n-7,0.125\n",
        "Run 3 of 5\n1234.5 -2\n0.25 3\n-7 0.125\nExported on 3 May\n",
        "name,x,y\na,1234.5,-2\nb,0.25,3\nc,-7,0.125\nTotal,1227.75,1.125\nSource: our lab,,\n",
        "\"1234,5\",\"-2,0\"\n\"0,25\",3\n-7,\"0,125\"\n",
        "x,y,user_id\n1234.5,-2,107\n0.25,3,31\n-7,0.125,55\n",
        "\"X\",\"V1\",\"V2\"\n1,1234.5,-2\n2,0.25,3\n3,-7,0.125\n",
        "1ABC,1234.5,-2\n2XYZ,0.25,3\n4HHB,-7,0.125\n",
        "```\nname,x,y\na,1234.5,-2\nb,0.25,3\nc,-7,0.125\n```\n",
        "3\n1234.5 -2\n0.25 3\n-7 0.125\n",
        "```csv\nx,y\n1234.5,-2\n0.25,3\n-7,0.125\n```\n",
        "| x | y |\n|---|---|\n| 1234.5 | -2 |\n| 0.25 | 3 |\n| -7 | 0.125 |\n",
      })
  void givesTheSameCloud(String text) {
    assertThat(points(read(text))).isDeepEqualTo(CLOUD);
    assertThat(points(read(as(Format.POINT_CLOUD), text))).isDeepEqualTo(CLOUD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void keepsLabelsInAnyEncodingAndSaysWhich(String charset) {
    String text = "né;1234,5;-2\nü;0,25;3\n€;-7;0,125\n";
    Dataset data = read(AUTO, text.getBytes(Charset.forName(charset)));
    assertThat(points(data)).isDeepEqualTo(CLOUD);
    assertThat(data.labels()).containsExactly("né", "ü", "€");
    assertThat(data.notes().get(0)).containsPattern("UTF-16|UTF-32|windows-1252");
  }

  @Test
  void aNamedEncodingIsObeyedAndChecked() {
    Charset japanese = Charset.forName("windows-31j");
    byte[] bytes = "ポ|1.5\n表|2.5\n".getBytes(japanese);
    assertThat(read(AUTO.encoding(japanese), bytes).labels()).containsExactly("ポ", "表");
    assertRefused(AUTO.encoding(UTF_8), bytes, "--encoding");
  }

  @Test
  void saysWhatItSkippedAndNothingOfAPlainFile() {
    assertThat(read("1.5,2\n3,4\n5,6\n\n").notes()).isEmpty();
    Dataset data = read("Survey\n;x;kind\n007;1,5;a\n\n008;2,5;b\nEnd of survey\n");
    assertThat(data.labels()).containsExactly("007", "008");
    assertThat(data.notes())
        .containsExactlyInAnyOrder(
            "skipped the title on line 1",
            "took line 2 as the header",
            "split the cells at ';'",
            "took the comma as the decimal mark",
            "took column 1 as row labels",
            "skipped column 3 ('kind')",
            "skipped 1 blank line, from line 4",
            "skipped the footer on line 6");
  }

  @Test
  void namesTheLineAndColumnOfABadCell() {
    assertRefused(AUTO, "x,y\r\n1.5,2\r\n\r\n3,NA\r\n5,6\r\n", "line 4, column 2", "missing");
    assertRefused(AUTO, ",x,y\n0,1.5,2\n1,,4\n2,5,6\n", "line 3, column 2", "empty");
    assertRefused(AUTO, ",x,y\n0,1.5,2\n1,3,-inf\n2,5,6\n", "line 3, column 3", "finite");
    assertRefused(AUTO, "x\n1.5\n\"\"\n2.5\n", "line 3, column 1", "empty");
    assertRefused(AUTO, "1.5,2\n3,4,5\n6,7\n8,9\n", "line 2", "3 cells");
    assertRefused(AUTO, "1.5,2,3\n4,5,6\n7,8,9\n1,2", "line 4", "cut short");
    assertRefused(AUTO, "1.5;2\n3,25;4\n5;6\n", "line 2, column 1", "--decimal");
    assertRefused(AUTO, "a,1.5\n\"b,2\nc,3\n", "line 2, column 1", "quotation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NA,NA\n1.5,2\n3,4\n5,6\n",
        ",2\n1.5,2\n3,4\n5,6\n",
        "#N/A,2\n1.5,2\n3,4\n5,6\n",
        "1.5,2\n3,4\n5,6\nnan,nan\n",
        "1.5 2\n3 4\n5 6\n-",
        "1.5\n2.5\n3.5e",
        "name,x,y\na,,\nb,1.5,2\nc,3,4\nd,5,6\n",
        "name,x,y\na,1.5,2\nb,3,4\nc,5,6\nd,,\n",
        "1.5,nan\n3,nan\n5,nan\n",
        "1.5,2 cm\n3,4 cm\n5,6 cm\n",
        "1.5,2kg\n3,4kg\n5,6kg\n",
        "1.5+2i,3\n2.5-1i,4\n1+1i,5\n",
        "1.5,20%\n3,40%\n5,60%\n",
        "$1.5,2\n$3,4\n$5,6\n",
        "[1.5, 2, 3]\n[4, 5, 6]\n",
        "1.5 2,3\n4.5 5,6\n7.5 8,9\n",
        "x,y\n1,5,2,25\n3,5,4,75\n",
        "1.0e+03 *\n1.5 2 3\n4 5 6\n",
        "x,y\n1.5,2\n3,4\nx,y\n5,6\n",
      })
  void neverDropsOrRereadsDamagedData(String text) {
    assertRefused(AUTO, text, "line ");
  }

  @Test
  void noticesAFileThatBreaksOffInsideAPaddedNumber() {
    String rows = "1.250e+00 2.500e-05\n3.750e-01 1.000e+00\n".repeat(4);
    assertRefused(AUTO, rows + "1.250e+00 2.50", "line 9", "cut short");
    assertThat(points(read(rows + "1.250e+00 2.50\n")).length).isEqualTo(9);
    assertThat(points(read(rows + "1.250e+00 2.500e-05")).length).isEqualTo(9);
    assertThat(points(read(rows + "1.5 2.5")).length).isEqualTo(9);
    assertThat(points(read("1.125 2.375\n".repeat(8) + "1.125 2.5")).length).isEqualTo(9);
  }

  @Test
  void refusesFilesWithNoData() {
    assertRefused(AUTO, "", "empty");
    assertRefused(AUTO, "\uFEFF\n# nothing\n", "empty");
    assertRefused(AUTO, "x,y\n", "no numbers");
  }
}
