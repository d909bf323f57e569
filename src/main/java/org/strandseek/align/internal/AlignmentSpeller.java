package org.strandseek.align.internal;

import org.jspecify.annotations.Nullable;
import org.strandseek.edit.internal.AffineBand;
import org.strandseek.edit.internal.Traceback;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;

/** Works out a placement's CIGAR, MD, NM and AS. */
final class AlignmentSpeller {
  /** Two gaps cost more than three mismatches, so with no more edits than that, none is better. */
  private static final int SURELY_UNGAPPED = 3;

  private final Reference reference;
  private final boolean eqx;
  private final Symbols symbols = Symbols.plainDna();
  private final AffineBand affine = new AffineBand(symbols);
  private final Traceback traceback = new Traceback(symbols);
  private final CigarBuilder scratch = new CigarBuilder();
  private final Bytes window = new Bytes();

  AlignmentSpeller(Reference reference, boolean eqx) {
    this.reference = reference;
    this.eqx = eqx;
  }

  void spell(Read read, @Nullable Placement placement, Alignment out) {
    out.cigar.clear();
    out.md.clear();
    out.contig = placement == null ? -1 : placement.contig;
    out.reverse = placement != null && placement.reverse;
    if (placement == null) {
      return;
    }
    long offset = reference.contigs().get(placement.contig).start();
    out.start = (int) (placement.start - offset);
    out.end = (int) (placement.end - offset);
    out.local = placement.local != null;
    boolean exact = placement.local == null && placement.edits() == 0;
    byte[] text = exact ? window.array() : reference.decode(placement.start, placement.end, window);
    CigarBuilder columns =
        exact
            ? scratch.clear().add('=', read.length())
            : placement.local != null ? placement.local : align(read, placement, text);
    out.edits = columns.total('X') + columns.total('I') + columns.total('D');
    out.score = AffineBand.score(columns);
    writeCigar(columns, out.cigar);
    writeMd(columns, text, out.md);
  }

  private CigarBuilder align(Read read, Placement placement, byte[] text) {
    byte[] letters = read.letters(placement.reverse);
    int m = read.length();
    int n = (int) (placement.end - placement.start);
    int edits = placement.edits();
    if (n == m
        && edits <= SURELY_UNGAPPED
        && symbols.mismatches(letters, 0, text, 0, m, edits) == edits) {
      traceback.traceUngapped(letters, 0, text, 0, m, scratch.clear());
      return scratch.reverse();
    }
    affine.global(letters, m, text, n, edits, scratch);
    return scratch;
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
          out.add(text[at] < 'A' ? 'N' : text[at]);
        }
      }
    }
    out.addDecimal(matches);
  }
}
