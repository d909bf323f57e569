package org.strandseek.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Eight bytes at a time. The byte at the lowest index is the lowest byte of the word. */
public final class Words {
  /** Bit 0 of every byte; times a byte value, that value in every byte. */
  public static final long ONES = 0x0101010101010101L;

  /** Bit 7 of every byte. */
  public static final long HIGHS = 0x8080808080808080L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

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
}
