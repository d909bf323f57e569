package org.strandseek.io.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.CRC32;

/** What stands around the deflated data of a gzip member (RFC 1952), and the sums that it holds. */
final class GzipFrame {
  static final int TRAILER = 8;

  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  /** Gives bytes one by one, and -1 at their end. */
  interface Input {
    int next() throws IOException;
  }

  private final CRC32 crc = new CRC32();
  private int length;

  /** Takes the next member's header; false if there is no further member. */
  static boolean skipHeader(Input in) throws IOException {
    // Tape and some download tools pad a file with zeros.
    int first = in.next();
    while (first == 0) {
      first = in.next();
    }
    if (first < 0) {
      return false;
    }
    if (first != 0x1F || number(in, 1) != 0x8B || number(in, 1) != 8) {
      throw new IOException("something else stands where a gzip member should begin");
    }
    int flags = number(in, 1);
    if ((flags & RESERVED) != 0) {
      throw new IOException("a header has flags that gzip does not define");
    }
    skip(in, 6);
    if ((flags & EXTRA) != 0) {
      skip(in, number(in, 2));
    }
    for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= number(in, 1) == 0 ? 1 : 0;
    }
    skip(in, (flags & HEADER_CRC) != 0 ? 2 : 0);
    return true;
  }

  /** Adds more of the member's content to the sums. */
  void add(byte[] content, int from, int to) {
    crc.update(content, from, to - from);
    length += to - from;
  }

  /** Takes the trailer, holds the sums to it, and begins those of the next member. */
  void checkTrailer(Input in) throws IOException {
    if (number(in, 4) != (int) crc.getValue()) {
      throw new IOException("wrong CRC");
    }
    if (number(in, 4) != length) {
      throw new IOException("wrong length");
    }
    crc.reset();
    length = 0;
  }

  private static void skip(Input in, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      number(in, 1);
    }
  }

  /** The next bytes as a little-endian number. */
  private static int number(Input in, int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      int next = in.next();
      if (next < 0) {
        throw new EOFException();
      }
      value |= next << (8 * i);
    }
    return value;
  }
}
