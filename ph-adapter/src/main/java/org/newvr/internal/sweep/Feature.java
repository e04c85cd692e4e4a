package org.newvr.internal.sweep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A homology class, from the simplex that gives birth to it to the one that kills it, if any. */
final class Feature {
  /** The rank of a death that never comes. */
  static final int NEVER = Integer.MAX_VALUE;

  /** The place of this class among those of its dimension, by birth. In dimension 0, its vertex. */
  final int number;

  final int[] birthSimplex;
  final int birthRank;
  private int @Nullable [] deathSimplex;
  private int deathRank = NEVER;

  Feature(int number, int[] birthSimplex, int birthRank) {
    this.number = number;
    this.birthSimplex = birthSimplex;
    this.birthRank = birthRank;
  }

  void die(int[] simplex, int rank) {
    deathSimplex = simplex;
    deathRank = rank;
  }

  int dimension() {
    return birthSimplex.length - 1;
  }

  boolean isAlive() {
    return deathRank == NEVER;
  }

  int deathRank() {
    return deathRank;
  }

  int[] deathSimplex() {
    return Objects.requireNonNull(deathSimplex);
  }
}
