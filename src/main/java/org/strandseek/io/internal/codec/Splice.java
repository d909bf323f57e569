package org.strandseek.io.internal.codec;

import org.strandseek.internal.Bytes;
import org.strandseek.internal.Words;

/**
 * Makes a whole deflate stream of blocks from the middle of one, for an inflater that can neither
 * begin within a byte nor be given the content before: that content as a stored block, empty blocks
 * up to the first bit, the blocks, and a last one that holds {@link #MARK}.
 */
final class Splice {
  /** Comes out last only if the blocks did end where they were thought to. */
  static final long MARK = Words.SPREAD;

  private final Bytes stream;

  /** How many bits of the stream's last byte are used, if not all. */
  private int used;

  /** Empties the stream. */
  Splice(Bytes stream) {
    this.stream = stream;
    stream.clear();
  }

  /** Adds the content before the blocks. It comes out first. */
  Splice window(byte[] content) {
    beginStored(false, content.length);
    stream.add(content, 0, content.length);
    return this;
  }

  /** Adds the bits {@code [from, to)} of some bytes, of which the first is in the first byte. */
  Splice blocks(byte[] data, int from, int to) {
    while (used != from) {
      addEmptyBlock();
    }
    add((data[0] & 0xFF) >>> from, 8 - from);
    stream.add(data, 1, to >>> 3);
    add(data[to >>> 3], to & 7);
    return this;
  }

  void end() {
    beginStored(true, Long.BYTES);
    add(MARK, Long.SIZE);
  }

  private void beginStored(boolean last, int length) {
    add(last ? 1 : 0, 3);
    used = 0;
    add(length, 16);
    add(~length, 16);
  }

  /** Its 93 bits are an odd number, so that some of these reach any place in a byte. */
  private void addEmptyBlock() {
    // Codes of its own, for 257 literals and one distance, spelled in a code with all 19 lengths.
    add(2 << 1, 3);
    add(0, 10);
    add(BlockFinder.LENGTH_ORDER.length - 4, 4);
    for (int symbol : BlockFinder.LENGTH_ORDER) {
      add(symbol == 1 || symbol == 18 ? 1 : 0, 3);
    }
    // In that code: runs of 138 and 118 zeros, a length of 1 for the end and for the distance.
    add(1 | (138 - 11) << 1, 8);
    add(1 | (118 - 11) << 1, 8);
    add(0, 2);
    // The end.
    add(0, 1);
  }

  private void add(long bits, int count) {
    for (int i = 0; i < count; i++, used = (used + 1) % 8) {
      if (used == 0) {
        stream.add(0);
      }
      stream.array()[stream.size() - 1] |= (byte) ((bits >>> i & 1) << used);
    }
  }
}
