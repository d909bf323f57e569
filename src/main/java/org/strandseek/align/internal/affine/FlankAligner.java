package org.strandseek.align.internal.affine;

import java.util.function.IntFunction;

/**
 * Extends an anchor toward one end of a short read, with as little DP as will do. A gap must cost
 * less than the flank loses without one, and it must lead to a word of matches, unless it mends a
 * cluster of mismatches.
 */
final class FlankAligner {
  /** The longest gap that fewer matches than a word can pay for, at the read's end. */
  static final int NEAR = 6;

  /** Matches farther apart are parts of a chimeric read. */
  private static final int LONGEST_GAP = 150;

  /** Enough to cross the longest gap. */
  private static final int DROP = AffineScores.ofPoints(100);

  /** Enough to cross a cluster of mismatches, where no word promises more beyond. */
  private static final int CLUSTER_DROP = AffineScores.ofPoints(20);

  /**
   * What a clip costs more if it hides a tandem copy. The copy matches the reference too, but
   * scores nothing as an insertion, so without this hardly a read would show a long duplication.
   */
  private static final int HIDDEN_COPY = AffineScores.ofPoints(12);

  private static final int SHORTEST_COPY = 13;

  /** An extension from the anchor, and the band in which it was found. */
  record Flank(Reach reach, Band band) {}

  private final AffineScores scores;
  private final AffineBand affine;
  private final AffineBand reluctantToClip;
  private final UngappedMatches matches;

  FlankAligner(AffineScores scores) {
    this.scores = scores;
    this.affine = new AffineBand(scores);
    this.reluctantToClip = new AffineBand(scores.withClip(scores.clip() + HIDDEN_COPY));
    this.matches = new UngappedMatches(scores);
  }

  /**
   * Aligns {@code read}, the letters of {@code whole} beyond the anchor. {@code text} gives up to
   * so many of the reference's.
   */
  Flank extend(Stretch whole, Stretch read, IntFunction<Stretch> text, int near) {
    Reach ungapped = Reach.ungapped(read, text.apply(read.length()), scores);
    int loss = read.length() * scores.match() - ungapped.score();
    int longest = Math.max(near, LONGEST_GAP);
    int insertion = Math.min(longest, scores.longestInsertion(loss));
    int deletion = Math.min(longest, scores.longestDeletion(loss));
    if (deletion == 0) {
      return new Flank(ungapped, Band.UNGAPPED);
    }
    Band hopeful = hopeful(read, text.apply(read.length() + deletion));
    Band band =
        new Band(
            Math.max(-insertion, hopeful.lowest() - near),
            Math.min(deletion, hopeful.highest() + near));
    Stretch letters = text.apply(read.length() + band.highest());
    Reach reach =
        hopeful.width() == 1
            ? mendClusters(read, letters, band, ungapped)
            : affine.extend(read, letters, band, DROP, ungapped);
    if (reach.read() < read.length() && isDuplication(whole, -hopeful.lowest())) {
      Band wide = band.with(hopeful.lowest() - near);
      Reach clipped = new Reach(reach.read(), reach.text(), reach.score() - HIDDEN_COPY);
      Reach across = reluctantToClip.extend(read, letters, wide, DROP, clipped);
      if (across.read() == read.length() && across.read() - across.text() >= SHORTEST_COPY) {
        return new Flank(across, wide);
      }
    }
    return new Flank(reach, reach.score() > ungapped.score() ? band : Band.UNGAPPED);
  }

  /** Whether the read repeats, so many letters on, at least half as many. */
  private static boolean isDuplication(Stretch read, int period) {
    if (period < SHORTEST_COPY) {
      return false;
    }
    Stretch later = read.after(period);
    for (int i = 0; i < later.length(); i++) {
      int run = later.agreeing(read, i);
      if (run >= Math.max(SHORTEST_COPY, period / 2)) {
        return true;
      }
      i += run;
    }
    return false;
  }

  /**
   * The diagonals with a match that could pay for the gap to it from those before, if as much again
   * matched beyond a small gap.
   */
  private Band hopeful(Stretch read, Stretch text) {
    Band band = Band.UNGAPPED;
    for (UngappedMatches.Ungapped match : matches.find(read, text)) {
      if (2 * match.score() + scores.clip() > scores.gap(band.distance(match.diagonal()))) {
        band = band.with(match.diagonal());
      }
    }
    return band;
  }

  /**
   * No other diagonal has a word, so a detour has a difference every eight letters. It gains only
   * where mismatches are denser than that, by enough for two gaps or, at the end, for one. The DP
   * starts where the first such cluster does.
   */
  private Reach mendClusters(Stretch read, Stretch text, Band band, Reach ungapped) {
    int length = Math.min(read.length(), text.length());
    int mismatch = scores.match() + scores.mismatch();
    int calm = 0;
    int calmScore = 0;
    // In eighths of a mismatch, how far those since the last calm letter exceed one in eight.
    int excess = 0;
    for (int i = 0, score = 0; i < length && excess * mismatch <= 16 * scores.gap(1); i++) {
      int pair = scores.pair(read.at(i), text.at(i));
      score += pair;
      excess = Math.max(0, excess + (pair > 0 ? -1 : 7));
      if (excess == 0) {
        calm = i + 1;
        calmScore = score;
      }
    }
    if (excess < 8 && length == read.length()) {
      return ungapped;
    }
    Reach known = ungapped.plus(-calm, -calmScore);
    return affine
        .extend(read.after(calm), text.after(calm), band, CLUSTER_DROP, known)
        .plus(calm, calmScore);
  }
}
