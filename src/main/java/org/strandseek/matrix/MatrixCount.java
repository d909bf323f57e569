package org.strandseek.matrix;

import org.strandseek.io.Source;

/**
 * How many sites a matrix has in one source.
 *
 * @param matrix the matrix
 * @param source the source
 * @param hits the number of sites
 * @param records the number of records with at least one
 */
public record MatrixCount(Matrix matrix, Source source, long hits, long records) {}
