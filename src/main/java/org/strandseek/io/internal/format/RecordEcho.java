package org.strandseek.io.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;

/**
 * A reader that also writes out what it reads. Text formats are copied byte for byte. Others cannot
 * be cut or joined between records, so they become FASTA; a {@link SamReader} spells its own.
 */
public final class RecordEcho implements RecordReader {
  private final RecordReader records;
  private final ByteInput input;
  private final Bytes text = new Bytes();
  private final boolean becomesFasta;
  private OutputStream sink = OutputStream.nullOutputStream();

  public RecordEcho(RecordReader records, ByteInput input) {
    this.records = records;
    this.input = input;
    this.becomesFasta = !records.isText() && !(records instanceof SamReader);
  }

  /** Directs the bytes of all that is read until {@link #pause}. */
  public void into(OutputStream sink) throws IOException {
    this.sink = sink;
    if (records.isText()) {
      input.copyTo(sink);
    }
  }

  public void pause() throws IOException {
    input.copyTo(null);
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    if (!records.next(header)) {
      pause();
      return false;
    }
    if (records instanceof SamReader sam) {
      sam.echoed().drainTo(sink);
    } else if (becomesFasta) {
      text.add('>').add(header).add('\n').drainTo(sink);
    }
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = records.read(target, offset, most);
    if (becomesFasta) {
      sink.write(target, offset, count);
      if (count < most) {
        sink.write('\n');
      }
    }
    return count;
  }

  @Override
  public String echoFormat() {
    return records.echoFormat();
  }

  @Override
  public boolean isCircular() {
    return records.isCircular();
  }

  @Override
  public void keepQualities() {
    records.keepQualities();
  }

  @Override
  public @Nullable Bytes qualities() {
    return records.qualities();
  }
}
