package org.strandseek.io.internal.chunk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.ByteInput;

/** A plain file, of which each thread fetches its own block. */
final class UnparsedFile implements Unparsed {
  /** The JDK reads through native memory of the same size, which should stay in the cache. */
  private static final int STEP = 1 << 18;

  private final String name;
  private final FileChannel file;
  private final LongConsumer progress;
  private long position;
  private long returned;

  /** The bytes up to here have been reported as progress. */
  private long reported;

  private UnparsedFile(String name, FileChannel file, long reported, LongConsumer progress) {
    this.name = name;
    this.file = file;
    this.reported = reported;
    this.progress = progress;
  }

  /** The file that an input reads, if that has taken nothing and has nothing to decode. */
  static Optional<Unparsed> behind(Source source, ByteInput input, LongConsumer progress)
      throws IOException {
    Optional<Path> path = source.path().filter(Files::isRegularFile);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    FileChannel file = FileChannel.open(path.get());
    boolean plain = false;
    try {
      // No codec begins as a record does, and UTF-16 has a zero in these two.
      ByteBuffer head = ByteBuffer.allocate(2);
      plain = file.read(head, 0) == 2 && input.startsWith(new String(head.array(), ISO_8859_1));
      return plain
          ? Optional.of(new UnparsedFile(source.name(), file, input.buffered(), progress))
          : Optional.empty();
    } finally {
      if (!plain) {
        file.close();
      }
    }
  }

  @Override
  public void peek(int ahead, int length, Bytes window) throws IOException {
    window.clear();
    window.fillFrom(new Range(position + ahead, Long.MAX_VALUE), length);
  }

  @Override
  public InputStream take(int length, Bytes buffer) {
    buffer.clear();
    position += length;
    report(position);
    return new Range(position - length, position);
  }

  private void report(long upTo) {
    progress.accept(Math.max(0, upTo - reported));
    reported = Math.max(reported, upTo);
  }

  @Override
  public void giveBack(int length, Bytes buffer) {
    returned += length;
  }

  @Override
  public InputStream rest() {
    return new Range(position - returned, Long.MAX_VALUE) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        report(at);
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private class Range extends BlockInputStream {
    long at;
    private final long end;

    Range(long from, long to) {
      at = from;
      end = to;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (at == end) {
        return -1;
      }
      try {
        int most = (int) Math.min(Math.min(STEP, length), end - at);
        int count = file.read(ByteBuffer.wrap(target, offset, most), at);
        if (count < 0 && end < Long.MAX_VALUE) {
          throw new IOException("it has become shorter");
        }
        at += Math.max(0, count);
        return count;
      } catch (IOException e) {
        throw new InputException(name + ": cannot be read: " + Failures.reason(e), e);
      }
    }
  }
}
