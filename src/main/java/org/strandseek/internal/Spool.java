package org.strandseek.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that must wait: the newest in a buffer of fixed size, the rest in a temporary file. The
 * file is unlinked as it is opened where the system allows, so even a kill leaves nothing behind.
 */
public final class Spool extends OutputStream {
  private static final int BLOCK = 1 << 16;

  private final int capacity;
  private final Bytes tail = new Bytes();
  private @Nullable FileChannel file;
  private long spilled;

  /** A spool that holds up to {@code capacity} bytes in memory. */
  public Spool(int capacity) {
    this.capacity = capacity;
  }

  public long size() {
    return spilled + tail.size();
  }

  @Override
  public void write(int value) throws IOException {
    makeRoom(1);
    tail.add(value);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    makeRoom(length);
    tail.add(bytes, from, from + length);
  }

  private void makeRoom(int length) throws IOException {
    if (tail.size() + length <= capacity) {
      return;
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("strandseek", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (int done = 0; done < tail.size(); ) {
        int step = Math.min(BLOCK, tail.size() - done);
        done += file.write(ByteBuffer.wrap(tail.array(), done, step), spilled + done);
      }
    } catch (IOException e) {
      throw new IOException(
          "cannot write a temporary file in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + Failures.reason(e)
              + "; set TMPDIR to a folder with room",
          e);
    }
    spilled += tail.size();
    tail.clear();
  }

  /** Copies {@code length} bytes, all of which must have been written, from a position. */
  public void read(long position, byte[] target, int offset, int length) throws IOException {
    int done = 0;
    while (done < length && position + done < spilled) {
      int step = (int) Math.min(Math.min(BLOCK, length - done), spilled - position - done);
      ByteBuffer into = ByteBuffer.wrap(target, offset + done, step);
      int count = Objects.requireNonNull(file).read(into, position + done);
      if (count < 0) {
        throw new EOFException("a temporary file was cut short");
      }
      done += count;
    }
    if (done < length) {
      int from = (int) (position + done - spilled);
      System.arraycopy(tail.array(), from, target, offset + done, length - done);
    }
  }

  /** The bytes at {@code [from, to)} as a stream. */
  public InputStream reader(long from, long to) {
    return new BlockInputStream() {
      private long position = from;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = (int) Math.min(length, to - position);
        Spool.this.read(position, target, offset, count);
        position += count;
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  /** Writes the bytes at {@code [from, to)} to a stream. */
  public void copyTo(long from, long to, OutputStream out) throws IOException {
    if (from >= spilled) {
      out.write(tail.array(), (int) (from - spilled), (int) (to - from));
      return;
    }
    byte[] block = new byte[BLOCK];
    for (long at = from; at < to; at += BLOCK) {
      int length = (int) Math.min(BLOCK, to - at);
      read(at, block, 0, length);
      out.write(block, 0, length);
    }
  }

  /** Forgets the content and gives back its disk space; the spool can be filled again. */
  @Override
  public void close() throws IOException {
    tail.clear();
    spilled = 0;
    FileChannel open = file;
    file = null;
    if (open != null) {
      open.close();
    }
  }
}
