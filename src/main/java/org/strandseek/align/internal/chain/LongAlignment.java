package org.strandseek.align.internal.chain;

import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.record.Trace;

/**
 * The alignment of one part of a read that went the long way.
 *
 * @param scores those that suit the read's errors, by which it was aligned
 * @param quality its MAPQ
 */
public record LongAlignment(Trace trace, AffineScores scores, int quality) {}
