package org.strandseek.io.internal.chunk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.strandseek.internal.Bytes;

/** Content that comes once and in order: from a pipe, or from a decompressor. */
final class UnparsedStream implements Unparsed {
  private final InputStream in;
  private final Bytes unread = new Bytes();
  private final Bytes returned = new Bytes();

  UnparsedStream(InputStream in) {
    this.in = in;
  }

  @Override
  public void peek(int ahead, int length, Bytes window) throws IOException {
    unread.fillFrom(in, ahead + length);
    window.clear();
    window.add(
        unread.array(), Math.min(unread.size(), ahead), Math.min(unread.size(), ahead + length));
  }

  @Override
  public InputStream take(int length, Bytes buffer) {
    buffer.swap(unread);
    unread.clear();
    unread.add(buffer.array(), length, buffer.size());
    return new ByteArrayInputStream(buffer.array(), 0, length);
  }

  @Override
  public void giveBack(int length, Bytes buffer) {
    returned.add(buffer.array(), 0, length);
  }

  @Override
  public InputStream rest() {
    returned.add(unread);
    return new SequenceInputStream(
        new ByteArrayInputStream(returned.array(), 0, returned.size()), in);
  }

  /** The stream is its reader's. */
  @Override
  public void close() {}
}
