package org.strandseek.io.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;

/**
 * A reader that also writes out what it reads. Text formats are copied byte for byte. Others cannot
 * be cut or joined between records, so SAM and BAM become FASTQ and the rest FASTA.
 */
public final class RecordEcho implements RecordReader {
  private final RecordReader records;
  private final ByteInput input;
  private final Bytes text = new Bytes();
  private long length;
  private OutputStream sink = OutputStream.nullOutputStream();

  public RecordEcho(RecordReader records, ByteInput input) {
    this.records = records;
    this.input = input;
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
    if (!records.isText()) {
      length = 0;
      text.add(isFastq() ? '@' : '>').add(header).add('\n').drainTo(sink);
    }
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = records.read(target, offset, most);
    if (!records.isText()) {
      sink.write(target, offset, count);
      length += count;
      if (count < most) {
        if (isFastq()) {
          addQualities();
        }
        text.add('\n').drainTo(sink);
      }
    }
    return count;
  }

  private boolean isFastq() {
    return records.echoFormat().equals("FASTQ");
  }

  /** A read without qualities gets the lowest. */
  private void addQualities() {
    Bytes qualities = records.qualities();
    text.add("\n+\n");
    if (qualities != null) {
      text.add(qualities);
    } else {
      text.add("!".repeat((int) length));
    }
  }

  @Override
  public String echoFormat() {
    return records.echoFormat();
  }

  @Override
  public int mate() {
    return records.mate();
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
