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
  public int edits;
  public int score;
  public final Bytes cigar = new Bytes();
  public final Bytes md = new Bytes();

  public boolean isMapped() {
    return contig >= 0;
  }
}
