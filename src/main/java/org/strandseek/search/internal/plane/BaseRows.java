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
    return of(allowing, degenerate);
  }

  /** All 64 rows alike: the letter that stands for a set of bases. */
  static BaseRows ofSet(int bases) {
    return of(
        new long[] {-(bases & 1), -(bases >> 1 & 1), -(bases >> 2 & 1), -(bases >> 3 & 1)},
        Integer.bitCount(bases) > 1 ? -1 : 0);
  }

  private static BaseRows of(long[] allowing, long degenerate) {
    long ifLow = allowing[0] ^ allowing[1];
    return new BaseRows(
        allowing[0],
        ifLow,
        allowing[0] ^ allowing[2],
        ifLow ^ allowing[2] ^ allowing[3],
        degenerate);
  }

  /** The rows that allow the base with these ID bits; plainly, {@code allowing[2 * high + low]}. */
  public long allowing(long low, long high) {
    return allowing(low, high, always, ifLow, ifHigh, ifBoth);
  }

  /** The same on loose fields, which a loop must have in registers to become vector code. */
  static long allowing(long low, long high, long always, long ifLow, long ifHigh, long ifBoth) {
    return always ^ (low & ifLow) ^ (high & (ifHigh ^ (low & ifBoth)));
  }

  /** The same for lanes of 32 rows. */
  public static int allowing(int low, int high, int always, int ifLow, int ifHigh, int ifBoth) {
    return always ^ (low & ifLow) ^ (high & (ifHigh ^ (low & ifBoth)));
  }
}
