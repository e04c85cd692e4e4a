package org.newvr.distance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The distances from their definition, on the square table of bars and copies of the diagonal. */
final class Matchings {
  private Matchings() {}

  private static double[][] table(double[][] a, double[][] b) {
    double[][] table = new double[a.length + b.length][a.length + b.length];
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < table.length; j++) {
        if (i < a.length && j < b.length) {
          table[i][j] = Math.max(Math.abs(a[i][0] - b[j][0]), Math.abs(a[i][1] - b[j][1]));
        } else if (i < a.length || j < b.length) {
          double[] bar = i < a.length ? a[i] : b[j];
          table[i][j] = (bar[1] - bar[0]) / 2;
        }
      }
    }
    return table;
  }

  /** Tries every matching, by the set of columns that the first rows take. */
  static double byTryingAll(double[][] a, double[][] b, int order) {
    double[][] table = table(a, b);
    BigDecimal[] best = new BigDecimal[1 << table.length];
    best[0] = BigDecimal.ZERO;
    for (int taken = 1; taken < best.length; taken++) {
      for (int j = 0; j < table.length; j++) {
        if ((taken >> j & 1) == 1) {
          BigDecimal cost =
              BigDecimal.valueOf(table[Integer.bitCount(taken) - 1][j])
                  .pow(order, MathContext.DECIMAL128)
                  .add(best[taken ^ 1 << j], MathContext.DECIMAL128);
          best[taken] = best[taken] == null ? cost : cost.min(best[taken]);
        }
      }
    }
    BigDecimal total = best[best.length - 1];
    int exponent = total.precision() - total.scale();
    return total.signum() == 0
        ? 0
        : Math.pow(total.scaleByPowerOfTen(-exponent).doubleValue(), 1.0 / order)
            * Math.pow(10, (double) exponent / order);
  }

  /**
   * Adds one row at a time along a cheapest alternating path, found by Bellman and Ford's method.
   */
  static double wasserstein(double[][] a, double[][] b, double order) {
    double[][] table = table(a, b);
    int n = table.length;
    double largest = Arrays.stream(table).flatMapToDouble(Arrays::stream).max().orElse(0);
    long[][] cost = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        cost[i][j] = (long) (Math.pow(table[i][j] / largest, order) * 0x1p54);
      }
    }
    int[] rowOf = new int[n];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < n; row++) {
      addRow(cost, rowOf, row);
    }
    double total = 0;
    for (int j = 0; j < n; j++) {
      total += Math.pow(table[rowOf[j]][j], order);
    }
    return Math.pow(total, 1 / order);
  }

  private static void addRow(long[][] cost, int[] rowOf, int row) {
    long[] reach = cost[row].clone();
    int[] before = new int[rowOf.length];
    Arrays.fill(before, -1);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int j = 0; j < rowOf.length; j++) {
        for (int k = 0; rowOf[j] >= 0 && k < rowOf.length; k++) {
          long through = reach[j] - cost[rowOf[j]][j] + cost[rowOf[j]][k];
          if (through < reach[k]) {
            reach[k] = through;
            before[k] = j;
            changed = true;
          }
        }
      }
    }
    int end = -1;
    for (int j = 0; j < rowOf.length; j++) {
      end = rowOf[j] < 0 && (end < 0 || reach[j] < reach[end]) ? j : end;
    }
    for (int j = end; j >= 0; j = before[j]) {
      rowOf[j] = before[j] < 0 ? row : rowOf[before[j]];
    }
  }

  /** Returns whether some matching has no cost above the limit. */
  static boolean existsWithin(double[][] a, double[][] b, double limit) {
    double[][] table = table(a, b);
    int[] rowOf = new int[table.length];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < table.length; row++) {
      if (!place(table, limit, row, rowOf, new boolean[table.length])) {
        return false;
      }
    }
    return true;
  }

  private static boolean place(
      double[][] table, double limit, int row, int[] rowOf, boolean[] seen) {
    for (int j = 0; j < table.length; j++) {
      if (!seen[j] && table[row][j] <= limit) {
        seen[j] = true;
        if (rowOf[j] < 0 || place(table, limit, rowOf[j], rowOf, seen)) {
          rowOf[j] = row;
          return true;
        }
      }
    }
    return false;
  }
}
