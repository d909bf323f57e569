package org.strandseek.align.internal.affine;

import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.edit.internal.AffineBand;
import org.strandseek.edit.internal.Traceback;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;

/** Works out a placement's CIGAR, MD, NM and AS. */
public final class AlignmentSpeller {
  /** Two gaps cost more than three mismatches, so with no more edits than that, none is better. */
  private static final int SURELY_UNGAPPED = 3;

  private final Reference reference;
  private final boolean eqx;
  private final Symbols symbols = Symbols.plainDna();
  private final AffineBand affine = new AffineBand(symbols);
  private final Traceback traceback = new Traceback(symbols);
  private final CigarBuilder scratch = new CigarBuilder();
  private final Bytes window = new Bytes();

  public AlignmentSpeller(Reference reference, boolean eqx) {
    this.reference = reference;
    this.eqx = eqx;
  }

  public void spell(Read read, @Nullable Placement placement, Alignment out) {
    out.cigar.clear();
    out.md.clear();
    out.contig = placement == null ? -1 : placement.contig;
    out.reverse = placement != null && placement.reverse;
    if (placement == null) {
      return;
    }
    Contig contig = reference.contigs().get(placement.contig);
    out.start = (int) (placement.start - contig.start());
    out.end = (int) (placement.end - contig.start());
    out.local = placement.local != null;
    CigarBuilder columns = placement.local != null ? placement.local : scratch;
    if (out.local) {
      reference.decode(placement.start, placement.end, window);
    } else if (placement.edits() == 0) {
      scratch.clear().add('=', read.length());
    } else {
      do {
        align(read, out, contig, placement.edits());
      } while (coverLastLetters(out, contig));
    }
    out.edits = columns.total('X') + columns.total('I') + columns.total('D');
    out.score = AffineBand.score(columns);
    writeCigar(columns, out.cigar);
    writeMd(columns, window.array(), out.md);
  }

  private void align(Read read, Alignment place, Contig contig, int edits) {
    byte[] letters = read.letters(place.reverse);
    byte[] text =
        reference.decode(contig.start() + place.start, contig.start() + place.end, window);
    int m = read.length();
    int n = place.end - place.start;
    if (n == m && edits <= SURELY_UNGAPPED) {
      traceback.traceUngapped(letters, 0, text, 0, m, scratch.clear());
      if (scratch.reverse().total('X') == edits) {
        return;
      }
    }
    affine.global(letters, m, text, n, edits, scratch);
  }

  /**
   * To keep its length near the read's, a hit may leave the read's last letters as an insertion. As
   * mismatches they are as many edits and score better, so the interval grows to cover them.
   */
  private boolean coverLastLetters(Alignment place, Contig contig) {
    int run = place.reverse ? 0 : scratch.size() - 1;
    int room = place.reverse ? place.start : contig.length() - place.end;
    int letters = scratch.operation(run) == 'I' ? Math.min(room, scratch.length(run)) : 0;
    place.start -= place.reverse ? letters : 0;
    place.end += place.reverse ? 0 : letters;
    return letters > 0;
  }

  private void writeCigar(CigarBuilder columns, Bytes out) {
    int aligned = 0;
    for (int run = 0; run < columns.size(); run++) {
      char operation = columns.operation(run);
      if (!eqx && (operation == '=' || operation == 'X')) {
        aligned += columns.length(run);
        continue;
      }
      if (aligned > 0) {
        out.addDecimal(aligned).add('M');
        aligned = 0;
      }
      out.addDecimal(columns.length(run)).add(operation);
    }
    if (aligned > 0) {
      out.addDecimal(aligned).add('M');
    }
  }

  private static void writeMd(CigarBuilder columns, byte[] text, Bytes out) {
    int at = 0;
    int matches = 0;
    for (int run = 0; run < columns.size(); run++) {
      char operation = columns.operation(run);
      if (operation == '=') {
        matches += columns.length(run);
        at += columns.length(run);
      } else if (operation == 'X' || operation == 'D') {
        for (int i = 0; i < columns.length(run); i++, at++) {
          if (operation == 'X' || i == 0) {
            out.addDecimal(matches).add(operation == 'D' ? "^" : "");
            matches = 0;
          }
          // MD has only letters, so a gap mark in the reference reads as N.
          out.add(text[at] < 'A' ? 'N' : text[at] == 'U' ? 'T' : text[at]);
        }
      }
    }
    out.addDecimal(matches);
  }
}
