package org.strandseek.discover;

import org.strandseek.matrix.Matrix;
import org.strandseek.seq.Strand;

/**
 * A known matrix that resembles a discovered motif.
 *
 * @param matrix the known matrix
 * @param strand minus if its reverse complement is what matches
 * @param offset the motif's position, from 0, at which the matrix on that strand begins; negative
 *     if it begins before the motif
 * @param similarity the correlation of their probabilities over all positions of either, up to 1
 */
public record KnownMatch(Matrix matrix, Strand strand, int offset, double similarity) {}
