package org.strandseek.matrix;

import java.util.OptionalDouble;
import org.strandseek.find.RecordInfo;
import org.strandseek.seq.Strand;

/**
 * A window that reaches a matrix's threshold. Positions are on the forward strand, from 0 and
 * half-open.
 *
 * @param record the record that it lies in
 * @param matrix the matrix
 * @param matrixIndex the matrix's place in the scan's list, from 0
 * @param strand the strand on which it scores
 * @param start its first position
 * @param matched the text, in the matrix's direction and the text's case
 * @param score the sum of the weights, a multiple of 0.01
 * @param pValue the chance that a window drawn from the background scores as much or more
 * @param qValue Benjamini and Hochberg's adjustment of that, if the scan was asked for it
 */
public record Site(
    RecordInfo record,
    Matrix matrix,
    int matrixIndex,
    Strand strand,
    long start,
    String matched,
    double score,
    double pValue,
    OptionalDouble qValue) {
  /** Returns the position after its last; beyond the record's length if it spans an origin. */
  public long end() {
    return start + matrix.width();
  }
}
