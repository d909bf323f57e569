package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.align.internal.record.Read;

/** Learns a read's errors from its own alignments, so that no preset is needed. */
final class ErrorProbe {
  private static final int LETTERS = 200;

  /**
   * Beyond these shares of gaps, or of all errors, the scores of short reads would clip good bases.
   */
  private static final double GAPS = 0.006;

  private static final double ERRORS = 0.08;

  private ErrorProbe() {}

  /**
   * Short alignments spread evenly along a chain. Takes an extender that can follow a noisy read.
   */
  static List<Block> probes(Read read, Chain chain, BlockExtender extender) {
    int length = chain.span(read.length()).length();
    int count = Math.min(1 + length / LETTERS, Math.max(4, Math.min(64, length / 10_000)));
    List<Block> probes = new ArrayList<>();
    for (long probe = 0; probe < count; probe++) {
      probes.add(
          extender.probe(
              read,
              chain,
              chain.firstFrom(chain.reads()[0] + (int) (probe * length / count)),
              LETTERS));
    }
    return probes;
  }

  static boolean isNoisy(List<Block> blocks) {
    long letters = 0;
    long gaps = 0;
    long errors = 0;
    for (Block block : blocks) {
      letters += block.readTo - block.readFrom;
      for (int run = 0; run < block.columns.size(); run++) {
        char operation = block.columns.operation(run);
        gaps += operation == 'I' || operation == 'D' ? 1 : 0;
        errors += operation == '=' ? 0 : operation == 'X' ? block.columns.length(run) : 1;
      }
    }
    // One gap is a variant, however short the read.
    return gaps > 1 + GAPS * letters || errors > ERRORS * letters;
  }
}
