package org.strandseek.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** A growable, reusable byte buffer whose array is open to hot loops. */
public final class Bytes {
  /** Bytes kept free beyond the content, so that a loop may read or write whole words. */
  public static final int SLACK = 64;

  private static final int LARGEST = Integer.MAX_VALUE - 8;

  private static final int EIGHT_DIGITS = 100_000_000;

  private byte[] array = new byte[2 * SLACK];
  private int size;

  public byte[] array() {
    return array;
  }

  public int size() {
    return size;
  }

  /** Shrinks the content, or takes in bytes that were written into reserved room. */
  public void setSize(int size) {
    this.size = size;
  }

  public void clear() {
    size = 0;
  }

  /** Makes room for {@code more} bytes after the content and returns the array. */
  public byte[] reserve(int more) {
    if (more > array.length - SLACK - size) {
      grow((long) size + more + SLACK);
    }
    return array;
  }

  /** How many more bytes fit in the present array. */
  public int room() {
    return array.length - SLACK - size;
  }

  private void grow(long needed) {
    if (needed > LARGEST) {
      throw new OutOfMemoryError("a buffer of over 2 GB");
    }
    array = Arrays.copyOf(array, (int) Math.min(LARGEST, Math.max(needed, array.length * 3L / 2)));
  }

  public Bytes add(int value) {
    reserve(1)[size++] = (byte) value;
    return this;
  }

  public Bytes add(byte[] source, int from, int to) {
    System.arraycopy(source, from, reserve(to - from), size, to - from);
    size += to - from;
    return this;
  }

  /** Reads until the content has at least so many bytes; false if the stream ends before. */
  public boolean fillFrom(InputStream in, int length) throws IOException {
    if (size < length) {
      size += in.readNBytes(reserve(length - size), size, length - size);
    }
    return size >= length;
  }

  /** Exchanges the contents without copying them. */
  public void swap(Bytes other) {
    byte[] otherArray = other.array;
    int otherSize = other.size;
    other.array = array;
    other.size = size;
    array = otherArray;
    size = otherSize;
  }

  public void dropFirst(int count) {
    size -= count;
    System.arraycopy(array, count, array, 0, size);
  }

  public void addReversed(byte[] source, int from, int to) {
    byte[] target = reserve(to - from);
    int at = to;
    for (; at - 8 >= from; at -= 8, size += 8) {
      Words.set(target, size, Long.reverseBytes(Words.get(source, at - 8)));
    }
    while (at > from) {
      target[size++] = source[--at];
    }
  }

  public Bytes add(Bytes other) {
    return add(other.array, 0, other.size);
  }

  /** Adds text as {@link Utf8#encode} spells it. */
  public Bytes add(String text) {
    int length = text.length();
    byte[] target = reserve(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        byte[] encoded = Utf8.encode(text);
        return add(encoded, 0, encoded.length);
      }
      target[size + i] = (byte) c;
    }
    size += length;
    return this;
  }

  public Bytes addDecimal(long value) {
    if (value < 0) {
      return value == Long.MIN_VALUE ? add(Long.toString(value)) : add('-').addDecimal(-value);
    }
    if (value >= EIGHT_DIGITS) {
      return addDecimal(value / EIGHT_DIGITS).addDigits(digits((int) (value % EIGHT_DIGITS)), 0);
    }
    long digits = digits((int) value);
    return addDigits(digits, Math.min(7, Words.firstByte(digits)));
  }

  /**
   * Eight digits, the first in the lowest byte. Plainly eight divisions by ten; here the number is
   * halved three times, in all lanes at once, and the products stand for dividing by 100 and 10.
   */
  private static long digits(int value) {
    long fours = (value / 10_000) | (long) (value % 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = hundreds | (fours - 100 * hundreds) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | (twos - 10 * tens) << 8;
  }

  private Bytes addDigits(long digits, int skipped) {
    Words.set(reserve(8), size, (digits + '0' * Words.ONES) >>> (8 * skipped));
    size += 8 - skipped;
    return this;
  }

  public byte[] toArray() {
    return Arrays.copyOf(array, size);
  }

  /** Writes the content out and empties the buffer. */
  public void drainTo(OutputStream out) throws IOException {
    int length = size;
    size = 0;
    out.write(array, 0, length);
  }

  @Override
  public String toString() {
    return Utf8.decode(array, 0, size);
  }
}
