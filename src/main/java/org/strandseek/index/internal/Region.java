package org.strandseek.index.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Pipeline;

/**
 * An array of any size, of unsigned little-endian numbers of 4, 6 or 8 bytes, on the heap or mapped
 * from a file. A mapped one checks each block against its checksum before the block is first used.
 */
final class Region {
  static final int BLOCK_BITS = 20;

  /** A buffer holds less than 2 GB, so a region is a row of them, of 2^27 numbers each. */
  private static final int PAGE_BITS = 27;

  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

  /** Every number is read as 8 bytes and masked, so each page reaches this far beyond its last. */
  private static final int SLACK = 4;

  private static final int BLOCKS_PER_BATCH = 16;

  /** Throws an unchecked exception if a block's checksum is not the stored one. */
  interface Checker {
    void check(int block, int checksum);
  }

  private final ByteBuffer[] pages;
  private final long count;
  private final int width;
  private final long mask;
  private @Nullable Checker checker;

  /** Threads may race on these flags; at worst a block is checked twice. */
  private final boolean[] checked;

  private Region(long count, int width, @Nullable Checker checker) {
    this.count = count;
    this.width = width;
    this.mask = -1L >>> (64 - 8 * width);
    this.pages = new ByteBuffer[(int) ((count + IN_PAGE) >>> PAGE_BITS)];
    this.checker = checker;
    this.checked = new boolean[blocks(bytes())];
  }

  static Region allocate(long count, int width) {
    Region region = new Region(count, width, null);
    for (int page = 0; page < region.pages.length; page++) {
      region.pages[page] =
          ByteBuffer.allocate(region.pageBytes(page)).order(ByteOrder.LITTLE_ENDIAN);
    }
    return region;
  }

  static Region of(Longs words) {
    Region region = allocate(words.size(), Long.BYTES);
    for (int i = 0; i < words.size(); i++) {
      region.set(i, words.get(i));
    }
    return region;
  }

  /** Maps a part of a file, which must go on for at least {@link #SLACK} bytes. */
  static Region map(FileChannel file, long offset, long count, int width, Checker checker)
      throws IOException {
    Region region = new Region(count, width, checker);
    for (int page = 0; page < region.pages.length; page++) {
      long at = offset + (((long) page * width) << PAGE_BITS);
      region.pages[page] =
          file.map(FileChannel.MapMode.READ_ONLY, at, region.pageBytes(page))
              .order(ByteOrder.LITTLE_ENDIAN);
    }
    return region;
  }

  private int pageBytes(int page) {
    return width * (int) Math.min(1L << PAGE_BITS, count - ((long) page << PAGE_BITS)) + SLACK;
  }

  static int blocks(long bytes) {
    return (int) ((bytes + (1 << BLOCK_BITS) - 1) >>> BLOCK_BITS);
  }

  long count() {
    return count;
  }

  int width() {
    return width;
  }

  long bytes() {
    return count * width;
  }

  long get(long index) {
    if (checker != null) {
      checkBlocksOf(index);
    }
    return pages[(int) (index >>> PAGE_BITS)].getLong(((int) index & IN_PAGE) * width) & mask;
  }

  /**
   * Stands for a prefetch, which Java lacks: the caller keeps the result, which means nothing.
   * Loops of nothing but this are short enough for the processor to have many cache misses under
   * way.
   */
  int touch(long index) {
    return index < 0 || index >= count
        ? 0
        : pages[(int) (index >>> PAGE_BITS)].get(((int) index & IN_PAGE) * width);
  }

  /** Writes no byte but the number's own, so threads may set neighbours. */
  void set(long index, long value) {
    ByteBuffer page = pages[(int) (index >>> PAGE_BITS)];
    int at = ((int) index & IN_PAGE) * width;
    page.putInt(at, (int) value);
    page.putInt(at + width - 4, (int) (value >>> (8 * (width - 4))));
  }

  ByteBuffer block(int block) {
    int perPage = width << (PAGE_BITS - BLOCK_BITS);
    return pages[block / perPage].slice(
        (block % perPage) << BLOCK_BITS,
        (int) Math.min(1 << BLOCK_BITS, bytes() - ((long) block << BLOCK_BITS)));
  }

  static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /** A number of 6 bytes may lie across two blocks. */
  private void checkBlocksOf(long index) {
    check((int) ((index * width) >>> BLOCK_BITS));
    check((int) ((index * width + width - 1) >>> BLOCK_BITS));
  }

  private void check(int block) {
    if (!checked[block]) {
      Objects.requireNonNull(checker).check(block, checksum(block(block)));
      checked[block] = true;
    }
  }

  /** Checks every block now. To be called before the region is shared. */
  void checkAll(int threads) throws IOException {
    AtomicInteger next = new AtomicInteger();
    Pipeline.run(
        Math.min(threads, 1 + checked.length / BLOCKS_PER_BATCH),
        () ->
            new Pipeline.Batch() {
              private int first;

              @Override
              public boolean read() {
                first = next.getAndAdd(BLOCKS_PER_BATCH);
                return first < checked.length;
              }

              @Override
              public void work() {
                for (int i = first; i < Math.min(checked.length, first + BLOCKS_PER_BATCH); i++) {
                  check(i);
                }
              }

              @Override
              public boolean write() {
                return true;
              }
            });
    checker = null;
  }
}
