package org.strandseek.find;

import java.io.IOException;
import org.strandseek.io.Receiver;

/** Takes hits in the order of their records, then by start, end, motif and strand. */
@FunctionalInterface
public interface HitReceiver extends Receiver<Hit> {
  /** Called after the last hit of each record that had any, when its length is known. */
  default void endRecord(RecordInfo record, long length) throws IOException {}
}
