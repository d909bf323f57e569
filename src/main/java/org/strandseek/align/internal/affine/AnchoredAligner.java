package org.strandseek.align.internal.affine;

import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Turns a rough alignment into the best one through its longest run of matches, with the ends
 * clipped where that pays. The anchor keeps neighbouring placements in a repeat apart.
 *
 * <p>Most flanks need no DP or a narrow one: a gap must cost less than what the flank loses without
 * one, and a long gap must lead to a match that pays for it.
 */
final class AnchoredAligner {
  /** The diagonals on each side that are tried with no sign of a match on them. */
  static final int NEAR = 8;

  /** Matches farther apart are parts of a chimeric read. */
  private static final int LONGEST_GAP = 150;

  /** An extension from the anchor, and the band in which it was found. */
  private record Flank(Reach reach, Band band) {}

  private final Reference reference;
  private final ReferenceWindow window;
  private final AffineScores scores;
  private final AffineBand affine;
  private final UngappedMatches matches;

  AnchoredAligner(Reference reference, ReferenceWindow window, AffineScores scores) {
    this.reference = reference;
    this.window = window;
    this.scores = scores;
    this.affine = new AffineBand(scores);
    this.matches = new UngappedMatches(scores);
  }

  /** The read's letters {@code [from, to)} without gaps, if its first stood at {@code origin}. */
  Trace ungapped(Read read, boolean reverse, int contig, long origin, int from, int to) {
    byte[] letters = read.letters(reverse);
    Stretch text = window.letters(origin + from, origin + to);
    CigarBuilder columns = new CigarBuilder().add('S', from);
    int matched = from;
    for (int i = from; i < to; i++) {
      if (letters[i] != text.at(i - from)) {
        columns.add('=', i - matched).add('X', 1);
        matched = i + 1;
      }
    }
    columns.add('=', to - matched).add('S', read.length() - to);
    return new Trace(contig, origin + from, reverse, columns);
  }

  /** Tries every alignment within {@code near} diagonals of the anchor, and the hopeful others. */
  Trace improve(Read read, Trace rough, int near) {
    Trace.Run anchor = rough.longestMatch();
    Contig contig = reference.contigs().get(rough.contig());
    byte[] letters = read.letters(rough.reverse());
    long anchorStart = anchor.origin() + anchor.from();
    long anchorEnd = anchor.origin() + anchor.to();
    Flank left =
        extend(
            Stretch.forward(letters, 0, anchor.from()).reversed(),
            anchorStart,
            contig.start(),
            near);
    Flank right =
        extend(Stretch.forward(letters, anchor.to(), read.length()), anchorEnd, contig.end(), near);
    int from = anchor.from() - left.reach.read();
    int to = anchor.to() + right.reach.read();
    if (left.band.width() == 1 && right.band.width() == 1) {
      return ungapped(read, rough.reverse(), rough.contig(), anchor.origin(), from, to);
    }
    // Traced in one piece, so that gaps are leftmost wherever the anchor lies.
    int shift = left.reach.text() - left.reach.read();
    Band band =
        new Band(shift - left.band.highest(), shift - left.band.lowest())
            .with(shift + right.band.lowest())
            .with(shift + right.band.highest());
    long start = anchorStart - left.reach.text();
    CigarBuilder columns =
        affine.global(
            Stretch.forward(letters, from, to),
            window.letters(start, anchorEnd + right.reach.text()),
            band);
    return Trace.clipped(rough.contig(), start, rough.reverse(), from, columns, read.length() - to);
  }

  /** Extends from an edge of the anchor toward an end of the contig. */
  private Flank extend(Stretch read, long edge, long limit, int near) {
    Reach ungapped = Reach.ungapped(read, text(edge, limit, read.length()), scores);
    int loss = read.length() * scores.match() - ungapped.score();
    int longest = Math.max(near, LONGEST_GAP);
    Band affordable =
        new Band(
            -Math.min(longest, scores.longestInsertion(loss)),
            Math.min(longest, scores.longestDeletion(loss)));
    if (affordable.width() == 1) {
      return new Flank(ungapped, Band.UNGAPPED);
    }
    Band hopeful =
        affordable.highest() <= near
            ? Band.UNGAPPED
            : hopeful(read, text(edge, limit, read.length() + affordable.highest()));
    Band band =
        new Band(
            Math.max(affordable.lowest(), hopeful.lowest() - near),
            Math.min(affordable.highest(), hopeful.highest() + near));
    Reach reach =
        affine.extend(read, text(edge, limit, read.length() + band.highest()), band, ungapped);
    return new Flank(reach, reach.score() > ungapped.score() ? band : Band.UNGAPPED);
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

  private Stretch text(long edge, long limit, int length) {
    return limit < edge
        ? window.letters(Math.max(limit, edge - length), edge).reversed()
        : window.letters(edge, Math.min(limit, edge + length));
  }
}
