package org.strandseek.index.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A little-endian array of any size, on the heap or mapped from a file. A mapped one checks each
 * block against its checksum before the block is first used.
 */
final class Region {
  static final int BLOCK_BITS = 20;

  /** A buffer holds less than 2 GB, so a region is a row of them. */
  private static final int PAGE_BITS = 30;

  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  /** Throws an unchecked exception if a block's checksum is not the stored one. */
  interface Checker {
    void check(int block, int checksum);
  }

  private final ByteBuffer[] pages;
  private final long size;
  private @Nullable Checker checker;

  /** Threads may race on these flags; at worst a block is checked twice. */
  private final boolean[] checked;

  private Region(long size, @Nullable Checker checker) {
    this.size = size;
    this.pages = new ByteBuffer[(int) ((size + IN_PAGE) >>> PAGE_BITS)];
    this.checker = checker;
    this.checked = new boolean[blocks(size)];
  }

  static Region allocate(long size) {
    Region region = new Region(size, null);
    Arrays.setAll(
        region.pages,
        page -> ByteBuffer.allocate(region.pageSize(page)).order(ByteOrder.LITTLE_ENDIAN));
    return region;
  }

  static Region map(FileChannel file, long offset, long size, Checker checker) throws IOException {
    Region region = new Region(size, checker);
    for (int page = 0; page < region.pages.length; page++) {
      long at = offset + ((long) page << PAGE_BITS);
      region.pages[page] =
          file.map(FileChannel.MapMode.READ_ONLY, at, region.pageSize(page))
              .order(ByteOrder.LITTLE_ENDIAN);
    }
    return region;
  }

  private int pageSize(int page) {
    return (int) Math.min(1L << PAGE_BITS, size - ((long) page << PAGE_BITS));
  }

  static int blocks(long size) {
    return (int) ((size + (1 << BLOCK_BITS) - 1) >>> BLOCK_BITS);
  }

  long size() {
    return size;
  }

  long getLong(long index) {
    return page(8 * index).getLong((int) (8 * index) & IN_PAGE);
  }

  long getUnsignedInt(long index) {
    return page(4 * index).getInt((int) (4 * index) & IN_PAGE) & 0xFFFFFFFFL;
  }

  void setLong(long index, long value) {
    page(8 * index).putLong((int) (8 * index) & IN_PAGE, value);
  }

  void setUnsignedInt(long index, long value) {
    page(4 * index).putInt((int) (4 * index) & IN_PAGE, (int) value);
  }

  private ByteBuffer page(long offset) {
    if (checker != null && !checked[(int) (offset >>> BLOCK_BITS)]) {
      check((int) (offset >>> BLOCK_BITS));
    }
    return pages[(int) (offset >>> PAGE_BITS)];
  }

  ByteBuffer block(int block) {
    long offset = (long) block << BLOCK_BITS;
    return pages[(int) (offset >>> PAGE_BITS)].slice(
        (int) offset & IN_PAGE, (int) Math.min(1 << BLOCK_BITS, size - offset));
  }

  static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  private void check(int block) {
    Objects.requireNonNull(checker).check(block, checksum(block(block)));
    checked[block] = true;
  }

  /** Checks every block now. To be called before the region is shared. */
  void checkAll() {
    for (int block = 0; checker != null && block < checked.length; block++) {
      check(block);
    }
    checker = null;
  }
}
