package org.strandseek.search;

import java.io.IOException;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Receiver;

/**
 * Takes hits in the order of their records, then by start, end, motif and strand.
 *
 * @param <H> the kind of hit
 */
@FunctionalInterface
public interface RecordReceiver<H> extends Receiver<H> {
  /** Called after the last hit of each record that had any, when its length is known. */
  default void endRecord(RecordInfo record, long length) throws IOException {}

  /**
   * Returns whether a search that its limit on hits ends must still read its last record to the
   * end, for {@link #endRecord} and the totals. If not, it stops at once, even within an endless
   * stream, and those two may lack that record.
   */
  default boolean needsWholeRecords() {
    return true;
  }
}
