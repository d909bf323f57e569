package org.strandseek.find;

import org.strandseek.seq.Strand;

/**
 * A PCR product. Positions are on the forward strand, from 0 and half-open, and like the letters
 * leave the primers out if the search trims them.
 *
 * @param strand the strand on which the forward primer reads
 * @param end beyond the record's length if the product spans an origin
 * @param product its letters, from the forward primer's side, in the text's case
 */
public record Amplicon(
    RecordInfo record,
    PrimerPair pair,
    Strand strand,
    long start,
    long end,
    int forwardErrors,
    int reverseErrors,
    String product) {}
