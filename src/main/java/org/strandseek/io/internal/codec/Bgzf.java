package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.strandseek.internal.Bytes;

/**
 * The layout of a BGZF block: a gzip member of at most 64 KB whose header gives its size, so that
 * blocks can be found without inflating them. After the header come the deflated data, the CRC and
 * the inflated length.
 */
public final class Bgzf {
  public static final int HEADER = 18;
  public static final int TRAILER = 8;
  public static final int LARGEST = 1 << 16;

  /** The header but for its last two bytes, which hold the block's size less one. */
  private static final byte[] PREFIX = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

  private Bgzf() {}

  /**
   * Whether the first {@code length} bytes begin a block. Time and system bytes may be anything.
   */
  public static boolean isHeader(byte[] bytes, int length) {
    return length >= HEADER
        && Arrays.equals(bytes, 0, 4, PREFIX, 0, 4)
        && Arrays.equals(bytes, 10, 16, PREFIX, 10, 16);
  }

  /** The size of the whole block that a header begins. */
  public static int blockSize(byte[] header) {
    return littleEndian(header).getChar(PREFIX.length) + 1;
  }

  /** Writes the header and trailer around data deflated at {@link #HEADER}; returns the size. */
  static int frame(byte[] block, int deflated, int crc, int inflated) {
    int size = HEADER + deflated + TRAILER;
    littleEndian(block)
        .put(PREFIX)
        .putChar((char) (size - 1))
        .putInt(size - 8, crc)
        .putInt(size - 4, inflated);
    return size;
  }

  /** The empty block that marks a file as complete. */
  public static byte[] endBlock() {
    byte[] block = new byte[HEADER + 2 + TRAILER];
    block[HEADER] = 3;
    frame(block, 2, 0, 0);
    return block;
  }

  /**
   * Inflates and checks the block at {@code bytes[at, at + size)}; returns its content's length.
   */
  public static int inflate(byte[] bytes, int at, int size, WholeInflater inflater, Bytes content)
      throws IOException {
    if (size < HEADER + TRAILER) {
      throw new IOException("a block is too small to be one");
    }
    int start = content.size();
    content.reserve(LARGEST + 1);
    int end =
        inflater.inflate(bytes, at + HEADER, at + size - TRAILER, content, start + LARGEST + 1);
    int length = content.size() - start;
    CRC32 crc = new CRC32();
    crc.update(content.array(), start, length);
    ByteBuffer numbers = littleEndian(bytes);
    if (end < 0 || numbers.getInt(at + size - 4) != length) {
      throw new IOException("wrong length");
    }
    if (numbers.getInt(at + size - 8) != (int) crc.getValue()) {
      throw new IOException("wrong CRC");
    }
    return length;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
