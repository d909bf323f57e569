package org.strandseek.find;

import java.io.IOException;
import org.strandseek.search.RecordReceiver;

/** Takes hits in the order of their records, then by start, end, motif and strand. */
@FunctionalInterface
public interface HitReceiver extends RecordReceiver<Hit> {
  /** Called after the last hit of each record that had any, when its length is known. */
  @Override
  default void endRecord(RecordInfo record, long length) throws IOException {}

  /** Returns a receiver that passes everything to this one and then to another. */
  default HitReceiver andThen(HitReceiver next) {
    HitReceiver first = this;
    return new HitReceiver() {
      @Override
      public void accept(Hit hit) throws IOException {
        first.accept(hit);
        next.accept(hit);
      }

      @Override
      public void endRecord(RecordInfo record, long length) throws IOException {
        first.endRecord(record, length);
        next.endRecord(record, length);
      }

      @Override
      public boolean needsWholeRecords() {
        return first.needsWholeRecords() || next.needsWholeRecords();
      }

      @Override
      public void flush() throws IOException {
        first.flush();
        next.flush();
      }
    };
  }
}
