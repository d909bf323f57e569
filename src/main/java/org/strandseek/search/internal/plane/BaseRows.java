package org.strandseek.search.internal.plane;

import org.strandseek.seq.internal.Dna;

/**
 * Which of up to 64 pattern letters, a bit each, allow a base. It is a sum mod 2 over the two bits
 * of the base's ID, so that it can be had from the bit planes without a look-up.
 *
 * @param degenerate the letters that stand for several bases
 */
public record BaseRows(long always, long ifLow, long ifHigh, long ifBoth, long degenerate) {
  /** Puts the first letter at bit {@code shift}. The bits below it allow everything. */
  public static BaseRows of(byte[] letters, int from, int length, int shift) {
    long below = (1L << shift) - 1;
    long[] allowing = {below, below, below, below};
    long degenerate = below;
    for (int i = 0; i < length; i++) {
      int bases = Dna.bases(letters[from + i]);
      for (int id = 0; id < 4; id++) {
        allowing[id] |= (bases >> id & 1L) << (shift + i);
      }
      degenerate |= Integer.bitCount(bases) > 1 ? 1L << (shift + i) : 0;
    }
    long ifLow = allowing[0] ^ allowing[1];
    return new BaseRows(
        allowing[0],
        ifLow,
        allowing[0] ^ allowing[2],
        ifLow ^ allowing[2] ^ allowing[3],
        degenerate);
  }
}
