package org.strandseek.matrix.internal.engine;

import org.strandseek.seq.Strand;

/** The best site of one matrix in each of some {@link ShortSequences}. */
public final class BestSites {
  /** Worse than any site. */
  static final long NONE = Long.MAX_VALUE;

  private final int bestScore;

  /** Each is {@code penalty << 32 | start << 1 | strand}. */
  private final long[] sites;

  BestSites(int bestScore, long[] sites) {
    this.bestScore = bestScore;
    this.sites = sites;
  }

  static long site(int penalty, int start, Strand strand) {
    return (long) penalty << 32 | (long) start << 1 | (strand == Strand.PLUS ? 0 : 1);
  }

  static int penalty(long site) {
    return (int) (site >>> 32);
  }

  /** Whether the sequence has any window. The other methods are only for one that has. */
  public boolean exists(int sequence) {
    return sites[sequence] != NONE;
  }

  /** In hundredths. */
  public int score(int sequence) {
    return bestScore - penalty(sites[sequence]);
  }

  /** The site's first position on the forward strand, from 0. */
  public int start(int sequence) {
    return (int) sites[sequence] >>> 1;
  }

  public Strand strand(int sequence) {
    return (sites[sequence] & 1) == 0 ? Strand.PLUS : Strand.MINUS;
  }
}
