package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;

/**
 * UCSC .2bit in either byte order, with 32-bit or (version 1) 64-bit offsets. It is read front to
 * back, so it also works from a pipe or a compressed file.
 */
final class TwoBitReader implements RecordReader {
  private static final byte[] BASES = {'T', 'C', 'A', 'G'};

  private final ByteInput input;
  private final boolean bigEndian;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private final Blocks unknown = new Blocks();
  private final Blocks masked = new Blocks();
  private String place = "its index";
  private long offset;
  private long length;
  private long position;
  private int packed;

  private record Entry(String name, long offset) {}

  TwoBitReader(ByteInput input) throws IOException {
    this.input = input;
    bigEndian = input.peek() == 0x1A;
    number(4);
    long version = number(4);
    if (version > 1) {
      throw new InputException(
          input.name() + ": .2bit version " + version + " is not known; 0 and 1 are");
    }
    long count = number(4);
    number(4);
    for (long i = 0; i < count; i++) {
      Bytes name = new Bytes();
      for (int left = nextByte(); left > 0; left--) {
        name.add(nextByte());
      }
      Entry entry = new Entry(name.toString(), number(version == 0 ? 4 : 8));
      if (entry.offset < (entries.isEmpty() ? offset : entries.getLast().offset + 1)) {
        throw error("is damaged: its records are out of order");
      }
      entries.add(entry);
    }
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    Entry entry = entries.poll();
    if (entry == null) {
      return false;
    }
    place = "record " + Utf8.quote(entry.name);
    if (entry.offset < offset) {
      throw error("is damaged: it overlaps what comes before");
    }
    while (offset < entry.offset) {
      nextByte();
    }
    header.add(entry.name);
    length = number(4);
    position = 0;
    readBlocks(unknown);
    readBlocks(masked);
    number(4);
    return true;
  }

  /** A count, then all starts, then all sizes. */
  private void readBlocks(Blocks blocks) throws IOException {
    long count = number(4);
    if (count > length) {
      throw error("is damaged: it has more blocks than letters");
    }
    Longs starts = new Longs();
    for (long i = 0; i < count; i++) {
      starts.add(number(4));
    }
    blocks.bounds.clear();
    blocks.next = 0;
    long last = 0;
    for (int i = 0; i < count; i++) {
      long end = starts.get(i) + number(4);
      if (starts.get(i) < last || end > length) {
        throw error("is damaged: a block of N or of lower case is out of place");
      }
      blocks.bounds.add(starts.get(i) << 32 | end);
      last = end;
    }
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = (int) Math.min(most, length - position);
    for (int i = 0; i < count; i++) {
      // Four bases a byte, the first in the top bits.
      int slot = (int) (position + i) & 3;
      if (slot == 0) {
        packed = nextByte();
      }
      target[offset + i] = BASES[packed >>> (6 - 2 * slot) & 3];
    }
    unknown.apply(position, target, offset, count, 0, 'N');
    masked.apply(position, target, offset, count, 0xFF, 0x20);
    position += count;
    return count;
  }

  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) nextByte() << (8 * (bigEndian ? bytes - 1 - i : i));
    }
    return value;
  }

  private int nextByte() throws IOException {
    int value = input.peek();
    if (value < 0) {
      throw error("is cut short");
    }
    input.position++;
    offset++;
    return value;
  }

  private InputException error(String fault) {
    return new InputException(input.name() + ", " + place + ": the .2bit data " + fault);
  }

  @Override
  public boolean isText() {
    return false;
  }

  /** Ascending intervals, each as its start above its end. */
  private static final class Blocks {
    final Longs bounds = new Longs();
    int next;

    /** Sets each letter within a block to {@code letter & keep | set}. */
    void apply(long position, byte[] target, int offset, int count, int keep, int set) {
      for (; next < bounds.size(); next++) {
        long end = bounds.get(next) & 0xFFFFFFFFL;
        long to = Math.min(end, position + count);
        for (long at = Math.max(position, bounds.get(next) >>> 32); at < to; at++) {
          int index = offset + (int) (at - position);
          target[index] = (byte) ((target[index] & keep) | set);
        }
        if (end > position + count) {
          return;
        }
      }
    }
  }
}
