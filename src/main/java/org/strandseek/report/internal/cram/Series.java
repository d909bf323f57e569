package org.strandseek.report.internal.cram;

/** The fields of a CRAM record, by their keys in the specification. Each has a block to itself. */
enum Series {
  /** BAM's flags, and CRAM's own. */
  BF,
  CF,
  /** Contig, length, start, read group and name. */
  RI,
  RL,
  AP,
  RG,
  RN,
  /** The mate's flags, contig and start, and TLEN. */
  MF,
  NS,
  NP,
  TS,
  /** Which list of tags it has. */
  TL,
  /** The number of features in which it differs from the reference; each one's code and place. */
  FN,
  FC,
  FP,
  /** A substitution's code, and the lengths of deletions, skips, padding and hard clips. */
  BS,
  DL,
  RS,
  PD,
  HC,
  /** The letters of insertions and soft clips. */
  IN,
  SC,
  /** MAPQ, letters that stand as they are, and qualities. */
  MQ,
  BA,
  QS;

  /** Its block's content ID. Those of tags are larger. */
  @SuppressWarnings("EnumOrdinal") // A file declares its own IDs.
  int id() {
    return ordinal() + 1;
  }

  /** Whether each value is a string that ends in a zero. */
  boolean isString() {
    return this == RN || this == IN || this == SC;
  }
}
