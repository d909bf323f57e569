package org.strandseek.io.internal.sam;

import org.strandseek.internal.Bytes;
import org.strandseek.internal.Words;

/** Numbers of one to four bytes, as BAM and CRAM store them. */
public final class LittleEndian {
  private LittleEndian() {}

  public static int signed(byte[] bytes, int at, int size) {
    int value = bytes[at + size - 1];
    for (int i = size - 2; i >= 0; i--) {
      value = value << 8 | (bytes[at + i] & 0xFF);
    }
    return value;
  }

  public static long unsigned(byte[] bytes, int at, int size) {
    return signed(bytes, at, size) & ((1L << (8 * size)) - 1);
  }

  public static void add(Bytes out, long value, int size) {
    Words.set(out.reserve(size), out.size(), value);
    out.setSize(out.size() + size);
  }

  static void set(byte[] bytes, int at, int value, int size) {
    for (int i = 0; i < size; i++) {
      bytes[at + i] = (byte) (value >> (8 * i));
    }
  }
}
