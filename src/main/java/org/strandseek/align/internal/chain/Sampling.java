package org.strandseek.align.internal.chain;

import org.strandseek.index.internal.SeedIndex;

/**
 * How densely a read is seeded. A read starts sparse, and only what that leaves open is seeded more
 * densely, so each read gets as many seeds as its own errors and repeats need.
 */
enum Sampling {
  /** Settles a HiFi read or a contig. */
  SPARSE(200, SeedIndex.KEYED, 3),
  /** Settles a read with up to a tenth of errors. */
  MEDIUM(48, 2, 3),
  /** Covers every letter, and so tells the copies of a repeat apart. */
  DENSE(12, 0, 24),
  /** For what is short or very noisy. */
  DENSEST(4, 0, 8);

  /** The letters from one sample to the next. */
  final int step;

  /** The anchors allowed for each sample, on average. */
  final int budget;

  private final int extraLetters;

  Sampling(int step, int extraLetters, int budget) {
    this.budget = budget;
    this.step = step;
    this.extraLetters = extraLetters;
  }

  /** At its shortest, a seed occurs by chance at most once in 64 look-ups. */
  int seedLength(SeedIndex index) {
    int fillsReference = (65 - Long.numberOfLeadingZeros(index.reference().length())) / 2;
    return Math.min(longestSeed(index), Math.max(12, fillsReference + 3) + extraLetters);
  }

  static int longestSeed(SeedIndex index) {
    return Math.min(SeedIndex.KEYED, index.depth());
  }

  Sampling denser() {
    return switch (this) {
      case SPARSE -> MEDIUM;
      case MEDIUM -> DENSE;
      case DENSE, DENSEST -> DENSEST;
    };
  }
}
