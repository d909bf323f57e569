package org.strandseek.seq;

/** The strands to search. */
public enum Strands {
  /** The sequence and its reverse complement. */
  BOTH,
  /** The sequence as written. */
  PLUS,
  /** The reverse complement alone. */
  MINUS;

  /** Returns whether a strand is among these. */
  public boolean includes(Strand strand) {
    return this == BOTH || (this == PLUS) == (strand == Strand.PLUS);
  }
}
