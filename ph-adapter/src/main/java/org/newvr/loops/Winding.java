package org.newvr.loops;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.newvr.persistence.PrimeField;

/** The value of each of some numbered cocycles on an edge or a path: a sparse vector. Immutable. */
final class Winding {
  static final Winding ZERO = new Winding(new int[0], new int[0]);

  private final int[] cocycles; // Ascending.
  private final int[] values; // None is zero.

  private Winding(int[] cocycles, int[] values) {
    this.cocycles = cocycles;
    this.values = values;
  }

  static Winding unit(int cocycle) {
    return new Winding(new int[] {cocycle}, new int[] {1});
  }

  boolean isZero() {
    return cocycles.length == 0;
  }

  boolean isSameAs(Winding other) {
    return Arrays.equals(cocycles, other.cocycles) && Arrays.equals(values, other.values);
  }

  /** Returns this + factor * other. */
  Winding plus(int factor, Winding other, PrimeField field) {
    if (other.isZero()) {
      return this;
    }
    int[] keys = new int[cocycles.length + other.cocycles.length];
    int[] sums = new int[keys.length];
    int count = 0;
    for (int i = 0, j = 0; i < cocycles.length || j < other.cocycles.length; ) {
      int key = Math.min(cocycleAt(i), other.cocycleAt(j));
      int sum = cocycleAt(i) == key ? values[i++] : 0;
      if (other.cocycleAt(j) == key) {
        sum = field.add(sum, field.multiply(factor, other.values[j++]));
      }
      if (sum != 0) {
        keys[count] = key;
        sums[count++] = sum;
      }
    }
    return new Winding(Arrays.copyOf(keys, count), Arrays.copyOf(sums, count));
  }

  private int cocycleAt(int position) {
    return position < cocycles.length ? cocycles[position] : Integer.MAX_VALUE;
  }

  /** Returns the factor that turns this into another, or 0 if there is none. */
  int factorTo(Winding other, PrimeField field) {
    if (isZero() || !Arrays.equals(cocycles, other.cocycles)) {
      return 0;
    }
    int factor = field.multiply(other.values[0], field.inverse(values[0]));
    return ZERO.plus(factor, this, field).isSameAs(other) ? factor : 0;
  }

  Winding restrictedTo(IntPredicate wanted) {
    int[] keys = new int[cocycles.length];
    int[] kept = new int[cocycles.length];
    int count = 0;
    for (int i = 0; i < cocycles.length; i++) {
      if (wanted.test(cocycles[i])) {
        keys[count] = cocycles[i];
        kept[count++] = values[i];
      }
    }
    return new Winding(Arrays.copyOf(keys, count), Arrays.copyOf(kept, count));
  }
}
