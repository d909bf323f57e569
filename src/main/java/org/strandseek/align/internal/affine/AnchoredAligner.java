package org.strandseek.align.internal.affine;

import org.strandseek.align.internal.affine.FlankAligner.Flank;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Turns a rough alignment into the best one through its longest run of matches, with the ends
 * clipped where that pays. The anchor keeps neighbouring placements in a repeat apart.
 */
final class AnchoredAligner {
  private final Reference reference;
  private final ReferenceWindow window;
  private final AffineBand affine;
  private final FlankAligner flanks;

  AnchoredAligner(Reference reference, ReferenceWindow window, AffineScores scores) {
    this.reference = reference;
    this.window = window;
    this.affine = new AffineBand(scores);
    this.flanks = new FlankAligner(scores);
  }

  /** The read's letters {@code [from, to)} without gaps, if its first stood at {@code origin}. */
  Trace ungapped(Read read, boolean reverse, int contig, long origin, int from, int to) {
    Stretch letters = Stretch.forward(read.letters(reverse), from, to);
    Stretch text = window.letters(origin + from, origin + to);
    CigarBuilder columns = new CigarBuilder().add('S', from);
    for (int i = 0; i < letters.length(); i++) {
      int run = letters.agreeing(text, i);
      i += run;
      columns.add('=', run).add('X', i < letters.length() ? 1 : 0);
    }
    columns.add('S', read.length() - to);
    return new Trace(contig, origin + from, reverse, columns);
  }

  /** Gaps of up to {@code near} letters are tried with no sign of a match beyond them. */
  Trace improve(Read read, Trace rough, int near) {
    Trace.Run anchor = rough.longestMatch();
    Contig contig = reference.contigs().get(rough.contig());
    byte[] letters = read.letters(rough.reverse());
    long anchorStart = anchor.origin() + anchor.from();
    long anchorEnd = anchor.origin() + anchor.to();
    Stretch whole = Stretch.forward(letters, 0, read.length());
    Flank left =
        flanks.extend(
            whole,
            whole.reversed().after(read.length() - anchor.from()),
            length ->
                window
                    .letters(Math.max(contig.start(), anchorStart - length), anchorStart)
                    .reversed(),
            near);
    Flank right =
        flanks.extend(
            whole,
            whole.after(anchor.to()),
            length -> window.letters(anchorEnd, Math.min(contig.end(), anchorEnd + length)),
            near);
    int from = anchor.from() - left.reach().read();
    int to = anchor.to() + right.reach().read();
    if (left.band().width() == 1 && right.band().width() == 1) {
      return ungapped(read, rough.reverse(), rough.contig(), anchor.origin(), from, to);
    }
    // Traced in one piece, so that gaps are leftmost wherever the anchor lies.
    int shift = left.reach().text() - left.reach().read();
    Band band =
        new Band(shift - left.band().highest(), shift - left.band().lowest())
            .with(shift + right.band().lowest())
            .with(shift + right.band().highest());
    long start = anchorStart - left.reach().text();
    CigarBuilder columns =
        affine.global(
            Stretch.forward(letters, from, to),
            window.letters(start, anchorEnd + right.reach().text()),
            band);
    return Trace.clipped(rough.contig(), start, rough.reverse(), from, columns, read.length() - to);
  }
}
