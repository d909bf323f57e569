package org.strandseek.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;

/**
 * A reader that also writes out what it reads. Text formats are copied byte for byte. Binary ones
 * cannot be cut between records, so reads with qualities become FASTQ and the rest FASTA.
 */
final class RecordEcho implements RecordReader {
  private final RecordReader records;
  private final ByteInput input;
  private final Bytes text = new Bytes();
  private OutputStream sink = OutputStream.nullOutputStream();

  RecordEcho(RecordReader records, ByteInput input) {
    this.records = records;
    this.input = input;
  }

  /** Directs the bytes of all that is read until {@link #pause}. */
  void into(OutputStream sink) throws IOException {
    this.sink = sink;
    if (records.isText()) {
      input.copyTo(sink);
    }
  }

  void pause() throws IOException {
    input.copyTo(null);
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    if (!records.next(header)) {
      pause();
      return false;
    }
    if (!records.isText()) {
      text.add(records.qualities() == null ? '>' : '@').add(header).add('\n').drainTo(sink);
    }
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = records.read(target, offset, most);
    if (!records.isText()) {
      sink.write(target, offset, count);
      if (count < most) {
        Bytes qualities = records.qualities();
        if (qualities != null) {
          text.add("\n+\n").add(qualities);
        }
        text.add('\n').drainTo(sink);
      }
    }
    return count;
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
