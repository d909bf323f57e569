package org.strandseek.search.internal.run;

import java.io.IOException;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;

/** Takes a run's hits in row order, and hears where their records and sources end. */
public interface HitSink<H> extends Receiver<H> {
  /** Called after the last hit of each record that had any. */
  default void endRecord(RecordInfo record, long length) throws IOException {}

  default void endSource(Source source) throws IOException {}

  /** Whether it must hear of every source, also once no more hits can come. */
  default boolean needsEverySource() {
    return false;
  }

  /** Whether the record with the last hit that a limit allows must still be read to its end. */
  default boolean needsWholeRecords() {
    return true;
  }
}
