package org.strandseek.io;

/** Whether the end of a record joins its start. */
public enum Topology {
  /** Circular where the file says so, as GenBank, EMBL and GFF3 can. */
  AS_DECLARED,
  /** Every record is linear. */
  LINEAR,
  /** Every record is circular. */
  CIRCULAR
}
