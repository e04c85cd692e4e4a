package org.newvr.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.newvr.internal.work.Job;

/** Copies the part of a tree that has entered by a rank. */
public final class Subtrie {
  private static final int CHECKPOINT_MASK = (1 << 16) - 1;

  private final int lastRank;
  private final Job job;

  private Subtrie(int lastRank, Job job) {
    this.lastRank = lastRank;
    this.job = job;
  }

  /** Returns the tree of the simplices whose rank is at most this one. */
  public static Trie upTo(Trie trie, int lastRank, Job job) {
    Subtrie copier = new Subtrie(lastRank, job);
    List<Layer> layers = new ArrayList<>();
    long size = trie.dimension() < 0 ? 0 : copier.count(trie.layer(0), 0, trie.size(0));
    for (int d = 0; size > 0; d++) {
      long below = d == trie.dimension() ? 0 : copier.count(trie.layer(d + 1), 0, trie.size(d + 1));
      layers.add(copier.copy(trie, d, size, below > 0));
      size = below;
    }
    return trie.withLayers(layers);
  }

  private long count(Layer layer, long from, long to) {
    long count = 0;
    for (long node = from; node < to; node++) {
      checkpoint(node);
      count += layer.rank(node) <= lastRank ? 1 : 0;
    }
    return count;
  }

  private Layer copy(Trie trie, int depth, long size, boolean hasChildren) {
    Layer layer = trie.layer(depth);
    Layer copy = new Layer(size, hasChildren, job);
    for (long node = 0, kept = 0, children = 0; kept < size; node++) {
      checkpoint(node);
      if (layer.rank(node) <= lastRank) {
        copy.set(kept, layer.vertex(node), layer.rank(node));
        if (hasChildren) {
          children +=
              count(trie.layer(depth + 1), layer.firstChild(node), layer.endOfChildren(node));
          copy.setEndOfChildren(kept, children);
        }
        kept++;
      }
    }
    return copy;
  }

  private void checkpoint(long node) {
    if ((node & CHECKPOINT_MASK) == 0) {
      job.checkpoint();
    }
  }
}
