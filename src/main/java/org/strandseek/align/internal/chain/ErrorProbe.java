package org.strandseek.align.internal.chain;

import org.strandseek.align.internal.record.Read;
import org.strandseek.seq.internal.CigarBuilder;

/** Learns a read's errors from the alignments after some of its anchors, so no preset is needed. */
final class ErrorProbe {
  private static final int LETTERS = 200;

  /**
   * Beyond these shares of gaps, or of all errors, the scores of short reads would clip good bases.
   */
  private static final double GAPS = 0.006;

  private static final double ERRORS = 0.08;

  private ErrorProbe() {}

  /** Takes an extender that can follow a noisy read. */
  static boolean isNoisy(Read read, Chain chain, BlockExtender extender) {
    int probes =
        Math.min(
            chain.size(), Math.max(4, Math.min(64, chain.span(read.length()).length() / 10_000)));
    int letters = 0;
    int gaps = 0;
    int mismatches = 0;
    for (int probe = 0; probe < probes; probe++) {
      CigarBuilder columns =
          extender.probe(read, chain, (int) ((long) probe * chain.size() / probes), LETTERS);
      for (int run = 0; run < columns.size(); run++) {
        letters += columns.readLetters(run);
        gaps += columns.operation(run) == 'I' || columns.operation(run) == 'D' ? 1 : 0;
      }
      mismatches += columns.total('X');
    }
    // One gap is a variant, however short the read.
    return gaps > 1 + GAPS * letters || gaps + mismatches > ERRORS * letters;
  }
}
