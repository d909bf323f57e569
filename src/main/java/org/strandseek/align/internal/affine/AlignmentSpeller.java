package org.strandseek.align.internal.affine;

import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.internal.CigarBuilder;

/** Puts an alignment in SAM's terms: its position, CIGAR, MD, NM and AS. */
public final class AlignmentSpeller {
  private final Reference reference;
  private final ReferenceWindow window;

  private final boolean eqx;

  public AlignmentSpeller(Reference reference, ReferenceWindow window, boolean eqx) {
    this.reference = reference;
    this.window = window;

    this.eqx = eqx;
  }

  public void spell(Trace trace, AffineScores scores, int readLength, Alignment out) {
    CigarBuilder columns = trace.columns();
    long contigStart = reference.contigs().get(trace.contig()).start();
    out.clear();
    out.contig = trace.contig();
    out.reverse = trace.reverse();
    out.start = (int) (trace.start() - contigStart);
    out.end = (int) (trace.end() - contigStart);
    out.span = trace.span(readLength);
    out.matches = columns.total('=');
    out.edits = columns.total('X') + columns.total('I') + columns.total('D');
    out.score = AffineScores.points(scores.score(columns));
    writeCigar(columns, out.cigar);
    if (out.edits == 0) {
      out.md.addDecimal(out.end - out.start);
    } else {
      writeMd(columns, window.letters(trace.start(), trace.end()), out.md);
    }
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

  private static void writeMd(CigarBuilder columns, Stretch text, Bytes out) {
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
          out.add(text.at(at) < 'A' ? 'N' : text.at(at) & ~0x20);
        }
      }
    }
    out.addDecimal(matches);
  }
}
