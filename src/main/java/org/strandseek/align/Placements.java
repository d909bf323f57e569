package org.strandseek.align;

/** Which of a read's placements within the budget are reported. */
public enum Placements {
  /** One of those with the fewest edits, chosen by a hash of the read, or one beside its mate. */
  BEST,
  /** All those with the fewest edits. */
  ALL_BEST,
  /** All. */
  ALL
}
