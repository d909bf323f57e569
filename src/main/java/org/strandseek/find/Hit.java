package org.strandseek.find;

import org.strandseek.seq.Strand;

/**
 * One match. Positions are on the forward strand, from 0 and half-open.
 *
 * @param record the record that it lies in
 * @param motif the motif, with its PAM if there is one
 * @param motifIndex the motif's place in the search's list, from 0
 * @param strand the strand on which the text reads as the motif
 * @param start its first position
 * @param end the position after its last; beyond the record's length if it spans an origin
 * @param errors its mismatches or edits
 * @param matched the text, in the motif's direction and the text's case
 * @param cigar the alignment along the forward strand, in {@code = X I D}; I is a letter of the
 *     motif that the text lacks
 * @param flanks the text around it, as much as the search asked for
 */
public record Hit(
    RecordInfo record,
    Motif motif,
    int motifIndex,
    Strand strand,
    long start,
    long end,
    int errors,
    String matched,
    String cigar,
    Flanks flanks) {
  /**
   * The text on each side of a hit, in the motif's direction.
   *
   * @param before the letters on its 5' side
   * @param after the letters on its 3' side
   */
  public record Flanks(String before, String after) {}
}
