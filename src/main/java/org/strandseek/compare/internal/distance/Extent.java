package org.strandseek.compare.internal.distance;

/** How much of the two sequences an alignment must cover. */
public enum Extent {
  /** All of both. */
  GLOBAL,
  /** All of A and a prefix of B. */
  PREFIX,
  /** All of A and any part of B. */
  INFIX,
  /** Any part of each. */
  LOCAL
}
