package org.strandseek.align.internal.affine;

import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.CigarBuilder;

/** Aligns a read at one of its placements. */
public final class PlacementAligner {
  /** Two gaps cost more than three mismatches, so with no more edits than that, none is better. */
  private static final int SURELY_UNGAPPED = 3;

  private static final AffineScores SCORES = AffineScores.SHORT_READS;

  private final Reference reference;
  private final ReferenceWindow window;
  private final AnchoredAligner anchored;
  private final AffineBand editsFirst = new AffineBand(SCORES.fewestEditsFirst());

  public PlacementAligner(Reference reference, ReferenceWindow window) {
    this.reference = reference;
    this.window = window;
    this.anchored = new AnchoredAligner(reference, window, SCORES);
  }

  /** The alignment with the best score, which may be clipped or have more edits. */
  public Trace best(Read read, Placement placement) {
    if (placement.local != null) {
      return placement.local;
    }
    int edits = placement.edits();
    Trace rough = withFewestEdits(read, placement, edits);
    // One mismatch costs less than any gap or clip.
    return edits <= 1 && rough.columns().total('X') == edits
        ? rough
        : anchored.improve(read, rough, Math.max(FlankAligner.NEAR, edits));
  }

  /** Of the alignments of the whole read with the fewest edits, that with the best score. */
  public Trace endToEnd(Read read, Placement placement) {
    return withFewestEdits(read, placement, SURELY_UNGAPPED);
  }

  /** Is content with an alignment without gaps if that has at most so many mismatches. */
  private Trace withFewestEdits(Read read, Placement placement, int mostMismatches) {
    int m = read.length();
    int edits = placement.edits();
    if (edits == 0) {
      return new Trace(
          placement.contig, placement.start, placement.reverse, new CigarBuilder().add('=', m));
    }
    if (placement.end - placement.start == m && edits <= mostMismatches) {
      Trace trace =
          anchored.ungapped(read, placement.reverse, placement.contig, placement.start, 0, m);
      if (trace.columns().total('X') == edits) {
        return trace;
      }
    }
    return gapped(read, placement);
  }

  /**
   * To keep its length near the read's, a hit may leave letters at an end of the read as an
   * insertion. As mismatches they are as many edits and score better, so the interval grows to
   * cover them.
   */
  private Trace gapped(Read read, Placement placement) {
    Contig contig = reference.contigs().get(placement.contig);
    Stretch letters = Stretch.forward(read.letters(placement.reverse), 0, read.length());
    long start = placement.start;
    long end = placement.end;
    while (true) {
      Band band = Band.ofEdits(read.length(), (int) (end - start), placement.edits());
      CigarBuilder columns = editsFirst.global(letters, window.letters(start, end), band);
      long before = Math.min(start - contig.start(), inserted(columns, 0));
      long after = Math.min(contig.end() - end, inserted(columns, columns.size() - 1));
      if (before + after == 0) {
        return new Trace(placement.contig, start, placement.reverse, columns);
      }
      start -= before;
      end += after;
    }
  }

  private static int inserted(CigarBuilder columns, int run) {
    return columns.operation(run) == 'I' ? columns.length(run) : 0;
  }
}
