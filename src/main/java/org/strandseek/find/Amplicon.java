package org.strandseek.find;

import java.util.Optional;
import java.util.OptionalInt;
import org.strandseek.seq.Strand;

/**
 * A PCR product. Positions are on the forward strand, from 0 and half-open, and like the letters
 * leave the primers out if the search trims them.
 *
 * @param strand the strand on which the forward primer reads
 * @param end beyond the record's length if the product spans an origin
 * @param product its letters, from the forward primer's side, in the text's case; without gaps that
 *     the search ignores
 * @param probeErrors the fewest errors of the pair's probe among its hits within the untrimmed
 *     product; empty if it has none there
 * @param qualities those of its letters as Phred+33, if they were asked for and the record has them
 */
public record Amplicon(
    RecordInfo record,
    PrimerPair pair,
    Strand strand,
    long start,
    long end,
    int forwardErrors,
    int reverseErrors,
    String product,
    OptionalInt probeErrors,
    Optional<String> qualities) {
  /** A product without probe or qualities. */
  public Amplicon(
      RecordInfo record,
      PrimerPair pair,
      Strand strand,
      long start,
      long end,
      int forwardErrors,
      int reverseErrors,
      String product) {
    this(
        record,
        pair,
        strand,
        start,
        end,
        forwardErrors,
        reverseErrors,
        product,
        OptionalInt.empty(),
        Optional.empty());
  }
}
