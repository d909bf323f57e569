package org.strandseek.compare;

/** Which records of A go with which of B. */
public enum Pairing {
  /** Each of A with each of B, in the order of A and then of B. */
  ALL,
  /** The first with the first, the second with the second; the numbers must agree. */
  ZIP,
  /** Each of A with those of B that have a higher number: every two records of one file, once. */
  LATER
}
