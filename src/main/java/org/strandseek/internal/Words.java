package org.strandseek.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Eight bytes at a time. The byte at the lowest index is the lowest byte of the word. */
public final class Words {
  /** Bit 0 of every byte; times a byte value, that value in every byte. */
  public static final long ONES = 0x0101010101010101L;

  /** Bit 7 of every byte. */
  public static final long HIGHS = 0x8080808080808080L;

  /** 2^64 over the golden ratio. Times this, a key has all its bits mixed into the top ones. */
  public static final long SPREAD = 0x9E3779B97F4A7C15L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long[] ZEROS = new long[1 << 11];

  private Words() {}

  public static long get(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  public static void set(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** Copies {@code count} words into an array of their own, on which a loop can be vectorised. */
  public static void copy(byte[] bytes, int at, long[] words, int count) {
    ByteBuffer.wrap(bytes, at, 8 * count)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 0, count);
  }

  /** The index of the first byte that has a bit set; 8 if none has. */
  public static int firstByte(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }

  /** How many bytes agree from two indexes on, up to {@code most}, which both arrays must have. */
  public static int commonPrefix(byte[] a, int fromA, byte[] b, int fromB, int most) {
    int length = 0;
    for (; length + 8 <= most; length += 8) {
      long difference = get(a, fromA + length) ^ get(b, fromB + length);
      if (difference != 0) {
        return length + firstByte(difference);
      }
    }
    while (length < most && a[fromA + length] == b[fromB + length]) {
      length++;
    }
    return length;
  }

  /** The same for the bytes before two indexes. */
  public static int commonSuffix(byte[] a, int endA, byte[] b, int endB, int most) {
    int length = 0;
    for (; length < most && length + 8 <= Math.min(endA, endB); length += 8) {
      long difference = get(a, endA - length - 8) ^ get(b, endB - length - 8);
      if (difference != 0) {
        return Math.min(most, length + Long.numberOfLeadingZeros(difference) / 8);
      }
    }
    while (length < most && a[endA - length - 1] == b[endB - length - 1]) {
      length++;
    }
    return Math.min(most, length);
  }

  /** The first index in {@code [from, to)} with a bit set, or {@code to}. */
  public static int nextNonZero(long[] bits, int from, int to) {
    // Near ones are found before the vectorised comparison would have started.
    int at = from;
    for (int near = Math.min(to, from + 4); at < near; at++) {
      if (bits[at] != 0) {
        return at;
      }
    }
    for (; at < to; at += ZEROS.length) {
      int length = Math.min(ZEROS.length, to - at);
      int found = Arrays.mismatch(bits, at, at + length, ZEROS, 0, length);
      if (found >= 0) {
        return at + found;
      }
    }
    return to;
  }
}
