package org.newvr.internal.sweep;

import java.util.Arrays;

/** A stack of ints whose entries can also be read and set. */
final class Ints {
  private int[] values = new int[64];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void push(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  void pushAll(Ints other) {
    for (int i = 0; i < other.size; i++) {
      push(other.values[i]);
    }
  }

  int pop() {
    return values[--size];
  }

  void truncate(int newSize) {
    size = newSize;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
