package org.strandseek.io.internal.chunk;

import java.io.Closeable;
import java.io.IOException;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Spool;
import org.strandseek.io.internal.format.RecordReader;

/**
 * A circular record read as a line: its last letters, all of it, then its first letters. The first
 * of these come last in the file, so the record waits in a spool.
 */
final class CircularRecord implements Closeable {
  private final Spool spool = new Spool(1 << 23);
  private final byte[] block = new byte[(1 << 16) + Bytes.SLACK];
  private int wrap;
  private long next;

  /** Reads the current record to its end, to be given with {@code context} letters on each side. */
  void load(RecordReader records, int context) throws IOException {
    spool.close();
    int most = block.length - Bytes.SLACK;
    for (int count = most; count == most; ) {
      count = records.read(block, 0, most);
      spool.write(block, 0, count);
    }
    // Nothing is longer than the record, but what ends one turn on has rivals that reach further.
    wrap = (int) Math.min(context, 2 * spool.size());
    next = -wrap;
  }

  long length() {
    return spool.size();
  }

  /** The number of letters repeated on each side. */
  int wrap() {
    return wrap;
  }

  /** As {@link RecordReader#read}. */
  int read(byte[] target, int offset, int most) throws IOException {
    int count = (int) Math.min(most, length() + wrap - next);
    for (int done = 0; done < count; ) {
      long at = Math.floorMod(next, length());
      int step = (int) Math.min(count - done, length() - at);
      spool.read(at, target, offset + done, step);
      done += step;
      next += step;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
