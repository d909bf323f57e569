package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Failures;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;

/** A source's bytes as stored: counted for progress, and with the source's name on any failure. */
final class StoredBytes extends BlockInputStream {
  private final String name;
  private final InputStream in;
  private final LongConsumer progress;
  private boolean ended;

  StoredBytes(Source source, LongConsumer progress) throws IOException {
    this.name = source.name();
    this.in = source.open();
    this.progress = progress;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    // A terminal reports its end only once.
    if (ended) {
      return -1;
    }
    int count;
    try {
      count = in.read(target, offset, length);
    } catch (IOException e) {
      throw new InputException(name + ": cannot be read: " + Failures.reason(e), e);
    }
    ended = count < 0;
    progress.accept(Math.max(0, count));
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
