package org.strandseek.io.internal.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.strandseek.internal.Words;

/** A stream's bits, lowest first, in a buffer that a decoder's hot loop reads a word at a time. */
final class BitInput {
  /**
   * A gzip member ends with eight bytes after its data, so a decoder may always ask for so many.
   */
  static final int WORD = 8;

  private static final int SIZE = 1 << 17;

  final byte[] buffer = new byte[SIZE];

  /** The number of the next bit in the buffer. */
  int bit;

  private final InputStream in;
  private int limit;

  BitInput(InputStream in) {
    this.in = in;
  }

  /** Whether so many bytes are there, counting the one in hand. Waits for no more than those. */
  boolean has(int bytes) throws IOException {
    if (limit - (bit >>> 3) < bytes) {
      System.arraycopy(buffer, bit >>> 3, buffer, 0, limit - (bit >>> 3));
      limit -= bit >>> 3;
      bit &= 7;
      for (int count = 0; limit < bytes && count >= 0; limit += Math.max(0, count)) {
        count = in.read(buffer, limit, SIZE - limit);
      }
    }
    return limit - (bit >>> 3) >= bytes;
  }

  void require(int bytes) throws IOException {
    if (!has(bytes)) {
      throw new EOFException();
    }
  }

  /** The last bit from which the buffer has a whole word. */
  int lastWord() {
    return 8 * (limit - WORD) + 7;
  }

  /** At least the next 57 bits, not yet taken. */
  long peek() throws IOException {
    require(WORD);
    return Words.get(buffer, bit >>> 3) >>> (bit & 7);
  }

  int take(int bits) throws IOException {
    int value = (int) peek() & ((1 << bits) - 1);
    bit += bits;
    return value;
  }

  void skipToByte() {
    bit = (bit + 7) & ~7;
  }

  /** The next whole bytes as a little-endian number. */
  long number(int bytes) throws IOException {
    require(bytes);
    long value = 0;
    for (int i = 0; i < bytes; i++, bit += 8) {
      value |= (buffer[bit >>> 3] & 0xFFL) << (8 * i);
    }
    return value;
  }

  /** Copies at least one whole byte and at most {@code most}, and returns the count. */
  int copy(byte[] target, int offset, int most) throws IOException {
    require(1);
    int count = Math.min(most, limit - (bit >>> 3));
    System.arraycopy(buffer, bit >>> 3, target, offset, count);
    bit += 8 * count;
    return count;
  }
}
