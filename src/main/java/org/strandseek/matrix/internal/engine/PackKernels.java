package org.strandseek.matrix.internal.engine;

import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;

/** The inner loop of {@link PackedBases}. */
final class PackKernels {
  private PackKernels() {}

  /** Packs blocks of 64 letters: two words from word 1 on, and an element of {@code skipped}. */
  static void pack(
      byte[] text, int from, int blocks, long forbiddenBits, long[] words, long[] skipped) {
    for (int half = 0; half < 2 * blocks; half++) {
      int at = from + 32 * half;
      long word = 0;
      long faults = 0;
      for (int i = 0; i < 32; i += 8) {
        long eight = Words.get(text, at + i);
        word = word << 16 | Dna.packEight(eight);
        faults |= Dna.strays(eight) | (eight & forbiddenBits);
      }
      words[half + 1] = word;
      long marks = faults == 0 ? 0 : mark(text, at, forbiddenBits);
      // The second half of a block pushes the first into the low 32 bits.
      skipped[half >> 1] = skipped[half >> 1] >>> 32 | marks << 32;
    }
  }

  private static long mark(byte[] text, int at, long forbiddenBits) {
    long marks = 0;
    for (int i = 31; i >= 0; i--) {
      byte letter = text[at + i];
      marks = marks << 1 | Dna.id(letter) / Dna.OTHER | (letter & forbiddenBits & 0x20) >>> 5;
    }
    return marks;
  }
}
