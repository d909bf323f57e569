package org.strandseek.matrix.internal.engine;

import org.strandseek.seq.internal.Dna;

/** The inner loops of {@link PackedBases}, over words of eight letters. */
final class PackKernels {
  private PackKernels() {}

  static void packEights(long[] packed, long[] eights, int n) {
    for (int i = 0; i < n; i++) {
      packed[i] = Dna.packEight(eights[i]);
    }
  }

  /** Joins each four packed eights into a word. The one loop here that stays scalar. */
  static void join(long[] words, int at, long[] packed, int n) {
    for (int i = 0, j = 0; i < n; i++, j += 4) {
      words[at + i] = packed[j] << 48 | packed[j + 1] << 32 | packed[j + 2] << 16 | packed[j + 3];
    }
  }

  /** Clears the bytes that are bases and have none of some bits. */
  static void keepSkipped(long[] eights, long forbiddenBits, int n) {
    for (int i = 0; i < n; i++) {
      eights[i] = Dna.strays(eights[i]) | (eights[i] & forbiddenBits);
    }
  }
}
