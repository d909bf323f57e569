package org.strandseek.discover;

import org.strandseek.matrix.Matrix;

/**
 * How much more often a matrix has a site in some sequences than in their control. The p-value and
 * the E-value are logarithms, since they are often too small for a {@code double}.
 *
 * @param matrix the matrix
 * @param log10PValue the chance of such an excess if the two sets were alike, allowing for the
 *     choice of the threshold
 * @param log10EValue the p-value corrected for the other matrices that were tested
 * @param ratio the share of sequences with a site over the control's share at the same length, each
 *     with one hit added
 * @param threshold the lowest score of a site
 * @param sequences the hits among the sequences
 * @param control the hits in the control
 */
public record Enrichment(
    Matrix matrix,
    double log10PValue,
    double log10EValue,
    double ratio,
    double threshold,
    Occurrence sequences,
    Occurrence control) {}
