package org.strandseek.align.internal.record;

import org.strandseek.internal.Bytes;

/** A placement spelled out in SAM's terms. Reusable. */
public final class Alignment {
  /** The contig's index; -1 if the read is not placed. */
  public int contig = -1;

  /** From 0 and half-open, in the contig. */
  public int start;

  public int end;
  public boolean reverse;
  public boolean local;

  /** The letters of the read that are not clipped. */
  public ReadSpan span = new ReadSpan(0, 0);

  /** Whether its record has only those letters. */
  boolean hardClipped;

  public int matches;
  public int edits;
  public int score;
  public final Bytes cigar = new Bytes();
  public final Bytes md = new Bytes();

  /** Makes it that of an unmapped read. */
  public void clear() {
    contig = -1;
    reverse = false;
    local = false;
    cigar.clear();
    md.clear();
  }

  /** A copy whose clipped letters are left out of its record. */
  Alignment withHardClips() {
    Alignment copy = new Alignment();
    copy.contig = contig;
    copy.start = start;
    copy.end = end;
    copy.reverse = reverse;
    copy.local = local;
    copy.span = span;
    copy.hardClipped = true;
    copy.matches = matches;
    copy.edits = edits;
    copy.score = score;
    for (int i = 0; i < cigar.size(); i++) {
      copy.cigar.add(cigar.array()[i] == 'S' ? 'H' : cigar.array()[i]);
    }
    copy.md.add(md);
    return copy;
  }

  public boolean isMapped() {
    return contig >= 0;
  }
}
