package org.strandseek.io.internal.chunk;

import java.util.function.Consumer;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;

/** Qualities from '@', as Illumina wrote them until 2011, where all else has them from '!'. */
public final class Phred64 {
  private static final int READS_WATCHED = 1000;

  private final Consumer<String> warnings;
  private int watched;
  private int lowest = '~';
  private int highest = '!';

  public Phred64(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Rewrites a chunk's qualities as Phred+33. Solexa's scores below 0, from ';', become 0. */
  public static void convert(Chunk reads) throws InputException {
    byte[] qualities = reads.qualities();
    for (int i = 0; i < reads.size(); i++) {
      Segment read = reads.segment(i);
      for (int at = read.from; read.hasQualities && at < read.to; at++) {
        if (qualities[at] < ';') {
          throw new InputException(
              reads.place(read)
                  + ": has the quality "
                  + Utf8.describe(qualities[at])
                  + ", which is not Phred+64; leave out --phred64");
        }
        qualities[at] = (byte) ('!' + Math.max(0, qualities[at] - '@'));
      }
    }
  }

  public boolean hasSeenEnough() {
    return watched == READS_WATCHED;
  }

  /**
   * Looks at the next reads, an empty chunk being the end, and warns if the first seem to be so.
   */
  public void watch(Chunk reads) {
    if (hasSeenEnough()) {
      return;
    }
    for (int i = 0; i < reads.size() && watched < READS_WATCHED; i++, watched++) {
      Segment read = reads.segment(i);
      for (int at = read.from; read.hasQualities && at < read.to; at++) {
        lowest = Math.min(lowest, reads.qualities()[at]);
        highest = Math.max(highest, reads.qualities()[at]);
      }
    }
    // As Phred+33, the best would be over 50, which short reads lack, yet far below HiFi's 93.
    boolean likely = lowest >= ';' && highest > 'S' && highest <= 'n';
    if (likely && (reads.size() == 0 || watched == READS_WATCHED)) {
      warnings.accept(
          reads.source().name()
              + ": the qualities run from "
              + Utf8.describe(lowest)
              + " to "
              + Utf8.describe(highest)
              + ", which looks like Phred+64; if it is, use --phred64");
    }
  }
}
