package org.strandseek.search.internal.run;

import java.io.IOException;
import org.strandseek.find.RecordInfo;
import org.strandseek.search.RecordReceiver;

/** Passes all that it hears to a receiver. A subclass adds its own work on the way. */
public class Relay<H> implements HitSink<H> {
  private final RecordReceiver<H> next;

  public Relay(RecordReceiver<H> next) {
    this.next = next;
  }

  /** A receiver as a sink, which it may be already. */
  public static <H> HitSink<H> sinkOf(RecordReceiver<H> receiver) {
    return receiver instanceof HitSink<H> sink ? sink : new Relay<>(receiver);
  }

  @Override
  public void accept(H hit) throws IOException {
    next.accept(hit);
  }

  @Override
  public void endRecord(RecordInfo record, long length) throws IOException {
    next.endRecord(record, length);
  }

  @Override
  public boolean needsWholeRecords() {
    return next.needsWholeRecords();
  }

  @Override
  public void flush() throws IOException {
    next.flush();
  }
}
