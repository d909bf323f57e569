package org.strandseek.matrix.internal.engine;

import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;

/**
 * Letters as 2-bit IDs, 32 to a word with the first on top, and a bit for each letter that no
 * window may hold. The IDs of those, and of the positions around the text, are arbitrary. Reusable.
 */
public final class PackedBases {
  private static final long LOWER_CASE = 0x20 * Words.ONES;

  private final long forbiddenBits;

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
    PackKernels.pack(text, from, blocks, forbiddenBits, words, skipped);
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
