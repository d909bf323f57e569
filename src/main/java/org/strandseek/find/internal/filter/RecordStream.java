package org.strandseek.find.internal.filter;

import java.io.IOException;
import java.io.OutputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;

/**
 * A buffered stream of records, which keeps one that lacks its last newline apart from the next.
 */
final class RecordStream extends OutputStream {
  private static final int BUFFER = 1 << 16;

  private static final Class<?> DISCARDING = OutputStream.nullOutputStream().getClass();

  private final OutputStream out;
  private final Bytes buffer = new Bytes();
  private boolean lineOpen;
  private String format = "";

  RecordStream(OutputStream out) {
    this.out = out;
  }

  /** What is not wanted need be neither copied nor compressed. */
  static boolean discards(OutputStream out) {
    return DISCARDING.isInstance(out);
  }

  /** Refuses records that no reader could take from one file together with the earlier ones. */
  void checkFormat(Chunk chunk) throws InputException {
    if (format.isEmpty()) {
      format = chunk.verbatimFormat();
    } else if (!format.equals(chunk.verbatimFormat())) {
      throw new InputException(
          chunk.source().name()
              + ": its records are "
              + chunk.verbatimFormat()
              + " and those before are "
              + format
              + ", which make no file together; filter them in separate calls");
    }
  }

  void beginRecord() throws IOException {
    if (lineOpen && !format.equals("BAM")) {
      write('\n');
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    if (length > 0 && !discards(out)) {
      lineOpen = bytes[from + length - 1] != '\n' && bytes[from + length - 1] != '\r';
      if (buffer.add(bytes, from, from + length).size() >= BUFFER) {
        buffer.drainTo(out);
      }
    }
  }

  /** Does not flush the stream below, which would make compressed bytes depend on the chunks. */
  @Override
  public void flush() throws IOException {
    buffer.drainTo(out);
  }
}
