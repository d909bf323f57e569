package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.strandseek.internal.BlockInputStream;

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
  private final BitInput input;
  private final DeflateDecoder decoder;
  private final CRC32 crc = new CRC32();
  private int memberLength;

  GzipMembers(InputStream in) {
    this.in = in;
    this.input = new BitInput(in);
    this.decoder = new DeflateDecoder(input);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (length > 0 && decoder.start == decoder.end) {
      if (decoder.hasEnded() && !readHeader()) {
        return -1;
      }
      decoder.decode();
      crc.update(decoder.window, decoder.start, decoder.end - decoder.start);
      memberLength += decoder.end - decoder.start;
      if (decoder.hasEnded()) {
        readTrailer();
      }
    }
    int count = Math.min(length, decoder.end - decoder.start);
    System.arraycopy(decoder.window, decoder.start, target, offset, count);
    decoder.start += count;
    return count;
  }

  private boolean readHeader() throws IOException {
    // Tape and some download tools pad a file with zeros.
    long first = 0;
    while (first == 0 && input.has(1)) {
      first = input.number(1);
    }
    if (first == 0) {
      return false;
    }
    if (first != 0x1F || input.number(1) != 0x8B || input.number(1) != 8) {
      throw new IOException("something else stands where a gzip member should begin");
    }
    long flags = input.number(1);
    if ((flags & RESERVED) != 0) {
      throw new IOException("a header has flags that gzip does not define");
    }
    skipBytes(6);
    if ((flags & EXTRA) != 0) {
      skipBytes(input.number(2));
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= input.number(1) == 0 ? 1 : 0;
    }
    skipBytes((flags & HEADER_CRC) != 0 ? 2 : 0);
    decoder.begin();
    crc.reset();
    memberLength = 0;
    return true;
  }

  private void readTrailer() throws IOException {
    input.skipToByte();
    if (input.number(4) != crc.getValue()) {
      throw new IOException("wrong CRC");
    }
    if ((int) input.number(4) != memberLength) {
      throw new IOException("wrong length");
    }
  }

  private void skipBytes(long count) throws IOException {
    for (long i = 0; i < count; i++) {
      input.number(1);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
