package org.newvr.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.newvr.euler.EulerCurve;
import org.newvr.io.Table;
import org.newvr.run.InvalidInputException;

/**
 * A barcode or an Euler curve as a table. Columns are found by name; without names, three are
 * dimension, birth and death, and two are birth and death, or scale and value.
 */
record SavedResult(String name, Table table) {
  static SavedResult read(Invocation call, String file) {
    Table table = Reading.of(call).tableOrColumns(file, "dim", "birth", "death");
    SavedResult result = new SavedResult(Reading.nameOf(file), table);
    if (result.column("birth") < 0 && !result.isCurve()) {
      call.note(result.name(), result.table().notes()); // Our own header is not worth a note.
    }
    return result;
  }

  boolean isCurve() {
    return column("euler") >= 0;
  }

  private int column(String... names) {
    for (int index = 0; index < table.names().size(); index++) {
      if (List.of(names).contains(table.names().get(index).toLowerCase(Locale.ROOT))) {
        return index;
      }
    }
    return -1;
  }

  /** Returns one row {birth, death} for each bar of a dimension. */
  double[][] diagram(int dimension) {
    boolean named = column("birth") >= 0 && column("death") >= 0;
    int width = table.columnCount();
    if (!named && (!table.names().isEmpty() || width < 2 || width > 3)) {
      throw notA("a barcode", "dim, birth and death", "barcode");
    }
    int dimensionAt = named ? column("dim", "dimension") : width - 3;
    int birthAt = named ? column("birth") : width - 2;
    int deathAt = named ? column("death") : width - 1;
    List<double[]> bars = new ArrayList<>();
    double[][] rows = table.toArray();
    for (int i = 0; i < rows.length; i++) {
      double own = dimensionAt < 0 ? dimension : rows[i][dimensionAt];
      double[] bar = {rows[i][birthAt], rows[i][deathAt]};
      if (own < 0 || own != (int) own || !Double.isFinite(bar[0]) || bar[1] < bar[0]) {
        throw badRow(i, "a whole dimension, a finite birth and a death no earlier");
      }
      if (own == dimension) {
        bars.add(bar);
      }
    }
    return bars.toArray(new double[0][]);
  }

  /** Returns the curve, with each value to the precision of a double. */
  EulerCurve curve() {
    boolean named = isCurve() && column("scale") >= 0;
    if (table.rowCount() == 0
        || !(named || (table.names().isEmpty() && table.columnCount() == 2))) {
      throw notA("an Euler curve", "scale and euler", "euler");
    }
    double[] scales = table.column(named ? column("scale") : 0);
    double[] values = table.column(named ? column("euler") : 1);
    BigInteger[] whole = new BigInteger[values.length];
    for (int i = 0; i < values.length; i++) {
      boolean rises = Double.isFinite(scales[i]) && (i == 0 || scales[i - 1] < scales[i]);
      if (!rises || values[i] % 1 != 0) {
        throw badRow(i, "a scale above the one before it, and a whole number below 1e308");
      }
      whole[i] = new BigDecimal(values[i]).toBigInteger();
    }
    return EulerCurve.of(scales, whole);
  }

  private InvalidInputException notA(String thing, String columns, String command) {
    return new InvalidInputException(
        (name + " is not " + thing + ", which has the columns " + columns + ".")
            + (" Make one with 'newvr " + command + " FILE --output RESULT.csv'."));
  }

  private InvalidInputException badRow(int index, String needs) {
    return new InvalidInputException(
        name + ", row " + (index + 1) + " of the numbers, needs " + needs + ". Correct the row.");
  }
}
