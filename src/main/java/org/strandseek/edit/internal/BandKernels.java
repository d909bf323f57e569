package org.strandseek.edit.internal;

/**
 * A column of Myers's bit vectors over blocks {@code [from, to)}, in loops that C2 vectorises. A
 * carry is the horizontal difference between two blocks: bit 0 for plus one, bit 1 for minus one.
 *
 * <p>Whether Java 17 vectorises depends even on the order of the loads; run the kernel benchmark
 * after any change.
 */
final class BandKernels {
  private BandKernels() {}

  /** What each block hands down, if it is handed no minus one itself. */
  static void carries(long[] carries, long[] equal, long[] plus, long[] minus, int from, int to) {
    for (int i = from; i < to; i++) {
      long pv = plus[i];
      long mv = minus[i];
      long eq = equal[i];
      long same = (((eq & pv) + pv) ^ pv) | eq;
      carries[i] = (mv | ~(same | pv)) >>> 63 | (pv & same) >>> 63 << 1;
    }
  }

  /** Moves each block one column on, given what it is handed. */
  static void advance(long[] carries, long[] equal, long[] plus, long[] minus, int from, int to) {
    for (int i = from; i < to; i++) {
      long pv = plus[i];
      long mv = minus[i];
      long minusIn = carries[i] >>> 1;
      long x = equal[i] | mv | minusIn;
      long same = (((x & pv) + pv) ^ pv) | x;
      long ph = (mv | ~(same | pv)) << 1 | (carries[i] & 1);
      plus[i] = (pv & same) << 1 | minusIn | ~(same | ph);
      minus[i] = ph & same;
    }
  }
}
