package org.strandseek.matrix.internal.engine;

import java.util.Arrays;
import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;

/**
 * Letters as 2-bit IDs, 32 to a word with the first on top, and a bit for each letter that no
 * window may hold. The IDs of those, and of the positions around the text, are arbitrary. Reusable.
 */
public final class PackedBases {
  private static final long LOWER_CASE = 0x20 * Words.ONES;

  /** The blocks of 64 letters in one step, so that the working arrays stay in the level-1 cache. */
  private static final int STEP = 128;

  private final long forbiddenBits;
  private final long[] eights = new long[8 * STEP];
  private final long[] packed = new long[8 * STEP];

  /** Word 0 and the three after the text are padding, so that a window may hang over each end. */
  private long[] words = new long[0];

  /** Bit i of element w stands for position {@code 64 w + i}. */
  private long[] skipped = new long[0];

  private int length;

  /** Skips every letter that is not a base and, if {@code skipsMasked}, those in lower case. */
  public PackedBases(boolean skipsMasked) {
    this.forbiddenBits = skipsMasked ? LOWER_CASE : 0;
  }

  /** Packs {@code text[from, to)} as positions from 0. The array must have 64 more bytes. */
  public void pack(byte[] text, int from, int to) {
    length = to - from;
    int blocks = (length + 63) >>> 6;
    if (skipped.length <= blocks) {
      skipped = new long[blocks + blocks / 8 + 1];
      words = new long[2 * skipped.length + 4];
    }
    Arrays.fill(skipped, 0, blocks, 0);
    for (int block = 0; block < blocks; block += STEP) {
      packBlocks(text, from + 64 * block, block, Math.min(STEP, blocks - block));
    }
  }

  private void packBlocks(byte[] text, int at, int firstBlock, int count) {
    Words.copy(text, at, eights, 8 * count);
    PackKernels.packEights(packed, eights, 8 * count);
    PackKernels.join(words, 2 * firstBlock + 1, packed, 2 * count);
    PackKernels.keepSkipped(eights, forbiddenBits, 8 * count);
    for (int i = Words.nextNonZero(eights, 0, 8 * count);
        i < 8 * count;
        i = Words.nextNonZero(eights, i + 1, 8 * count)) {
      skipped[firstBlock + i / 8] |= nonZeroBytes(eights[i]) << (8 * (i % 8));
    }
  }

  /**
   * A bit for each byte that is not 0. Adding 0x7F carries any of a byte's low bits into its top
   * one, and the product gathers the eight top bits.
   */
  private static long nonZeroBytes(long word) {
    long tops = (((word & ~Words.HIGHS) + ~Words.HIGHS) | word) & Words.HIGHS;
    return ((tops >>> 7) * 0x0102040810204080L) >>> 56;
  }

  public int length() {
    return length;
  }

  /** The 32 bases from a position on, which may be up to 32 before the text or 64 after it. */
  long window(int position) {
    int word = (position >> 5) + 1;
    return Dna.window(words[word], words[word + 1], position);
  }

  /** The first skipped position in {@code [from, to)}, or {@code to}. */
  public int nextSkipped(int from, int to) {
    if (from >= to) {
      return to;
    }
    long rest = skipped[from >>> 6] >>> from;
    if (rest != 0) {
      return Math.min(to, from + Long.numberOfTrailingZeros(rest));
    }
    int end = (to + 63) >>> 6;
    int word = Words.nextNonZero(skipped, (from >>> 6) + 1, end);
    return word == end ? to : Math.min(to, 64 * word + Long.numberOfTrailingZeros(skipped[word]));
  }

  /** The first position in {@code [from, to)} that is not skipped, or {@code to}. */
  public int nextBase(int from, int to) {
    for (int at = from; at < to; at = (at | 63) + 1) {
      long rest = ~skipped[at >>> 6] >>> at;
      if (rest != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(rest));
      }
    }
    return to;
  }

  /** Writes, for {@code count} positions from one on, the four bases that begin there. */
  void tetramers(int from, int count, byte[] codes) {
    for (int i = 0; i < count; i++) {
      codes[i] = (byte) (window(from + i) >>> 56);
    }
  }
}
