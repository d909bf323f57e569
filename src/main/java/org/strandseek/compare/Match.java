package org.strandseek.compare;

import org.strandseek.seq.Strand;

/**
 * Letters that A and B share. Records are numbered, and positions counted on the forward strand,
 * from 0.
 *
 * @param strand minus if B has the reverse complement of what A has
 * @param length 0 only where a pair of records shares nothing
 */
public record Match(int recordA, int startA, int recordB, int startB, Strand strand, int length) {}
