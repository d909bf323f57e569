package org.strandseek.find.internal.hit;

import java.io.IOException;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.RecordInfo;
import org.strandseek.search.internal.run.HitSink;

/** A caller's receiver as the sink of a run. */
public record ReceiverSink(HitReceiver receiver) implements HitSink<Hit> {
  @Override
  public void accept(Hit hit) throws IOException {
    receiver.accept(hit);
  }

  @Override
  public void endRecord(RecordInfo record, long length) throws IOException {
    receiver.endRecord(record, length);
  }

  @Override
  public void flush() throws IOException {
    receiver.flush();
  }

  @Override
  public boolean needsWholeRecords() {
    return receiver.needsWholeRecords();
  }
}
