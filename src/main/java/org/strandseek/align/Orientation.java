package org.strandseek.align;

/** How the mates of a proper pair lie on the reference. */
public enum Orientation {
  /** Forward, then reverse: they face each other, as in paired-end libraries. */
  FR,
  /** Reverse, then forward: they face outward, as in mate-pair libraries. */
  RF,
  /** On one strand, one after the other. */
  FF
}
