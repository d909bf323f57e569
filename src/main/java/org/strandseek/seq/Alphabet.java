package org.strandseek.seq;

/** What the letters of a sequence are. */
public enum Alphabet {
  /** Nucleotides with IUPAC codes, on two strands. Case is ignored, and U equals T. */
  DNA,
  /** Amino acids with the ambiguity codes B, Z, J and X. Case is ignored. */
  PROTEIN,
  /** Any bytes. A file is one record, named by its path. */
  TEXT
}
