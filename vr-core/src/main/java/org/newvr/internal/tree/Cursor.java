package org.newvr.internal.tree;

/** Where one thread's next node goes in each layer. Without layers it only counts the nodes. */
final class Cursor {
  private static final Layer[] NO_LAYERS = {};
  private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

  private final Layer[] layers;
  private final Watcher watcher;
  private final long[] next;
  private long steps;

  /** Hears from a cursor now and then, and throws to stop it. */
  @FunctionalInterface
  interface Watcher {
    void check(Cursor cursor, long steps);
  }

  /** Makes a cursor that counts the simplices up to a dimension. */
  Cursor(int maxDimension, Watcher watcher) {
    this(NO_LAYERS, maxDimension, watcher);
  }

  /** Makes a cursor that fills these layers. */
  Cursor(Layer[] layers, Watcher watcher) {
    this(layers, layers.length - 1, watcher);
  }

  private Cursor(Layer[] layers, int maxDimension, Watcher watcher) {
    this.layers = layers;
    this.watcher = watcher;
    next = new long[maxDimension + 1];
  }

  int maxDimension() {
    return next.length - 1;
  }

  boolean isFilling() {
    return layers.length > 0;
  }

  Layer layer(int depth) {
    return layers[depth];
  }

  long next(int depth) {
    return next[depth];
  }

  void moveTo(int depth, long node) {
    next[depth] = node;
  }

  /** Records work done, in steps of a few nanoseconds. */
  void worked(long more) {
    steps += more;
    if (steps >= STEPS_BETWEEN_CHECKS) {
      watcher.check(this, steps);
      steps = 0;
    }
  }
}
