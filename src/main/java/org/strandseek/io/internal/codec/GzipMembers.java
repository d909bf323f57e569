package org.strandseek.io.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Failures;

/**
 * Every member of a gzip stream (RFC 1952), each checked against its CRC and length.
 *
 * <p>The JDK's reader stops silently between members on a pipe and ignores a damaged later header.
 * That of Commons Compress is sound, but feeds zlib in steps of 8 KB and is slow to load.
 */
final class GzipMembers extends BlockInputStream {
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 17];
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private int position;
  private int limit;
  private boolean inMember;

  GzipMembers(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (length > 0 && (inMember || readHeader())) {
      int count = inflate(target, offset, length);
      crc.update(target, offset, count);
      if (inflater.finished()) {
        readTrailer();
      }
      if (count > 0) {
        return count;
      }
    }
    return length == 0 ? 0 : -1;
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      throw new EOFException();
    }
    inflater.setInput(buffer, position, limit - position);
    try {
      int count = inflater.inflate(target, offset, length);
      position = limit - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw new IOException(Failures.reason(e), e);
    }
  }

  private boolean readHeader() throws IOException {
    // Tape and some download tools pad a file with zeros.
    while (fill() && buffer[position] == 0) {
      position++;
    }
    if (!fill()) {
      return false;
    }
    if (number(1) != 0x1F || number(1) != 0x8B || number(1) != 8) {
      throw new IOException("something else stands where a gzip member should begin");
    }
    long flags = number(1);
    if ((flags & RESERVED) != 0) {
      throw new IOException("a header has flags that gzip does not define");
    }
    skipBytes(6);
    if ((flags & EXTRA) != 0) {
      skipBytes(number(2));
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    skipBytes((flags & HEADER_CRC) != 0 ? 2 : 0);
    inflater.reset();
    crc.reset();
    inMember = true;
    return true;
  }

  private void readTrailer() throws IOException {
    inMember = false;
    if (number(4) != crc.getValue()) {
      throw new IOException("wrong CRC");
    }
    if (number(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
      throw new IOException("wrong length");
    }
  }

  private void skipBytes(long count) throws IOException {
    for (long i = 0; i < count; i++) {
      number(1);
    }
  }

  /** The next bytes as a little-endian number. */
  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      if (!fill()) {
        throw new EOFException();
      }
      value |= (buffer[position++] & 0xFFL) << (8 * i);
    }
    return value;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
