package org.strandseek.search.internal.plane;

import org.strandseek.internal.Words;
import org.strandseek.seq.internal.Dna;

/**
 * The inner loops over bit planes. Each is small, counted, and uses one index for every array: the
 * form that HotSpot's C2 compiles to vector instructions. Shifted planes come as a pair of arrays;
 * see {@link BitPlanes#words(int, int)}.
 */
public final class PlaneKernels {
  /** Times a word with a bit at the bottom of each byte, gathers those bits in the top byte. */
  private static final long GATHER = 0x0102040810204080L;

  private PlaneKernels() {}

  /**
   * For each eight letters, gathers bit 1 of their ASCII codes in bits 0 to 7 and bit 2 in bits 32
   * to 39. The plain form looks each letter's ID up; but bits 2 and 1 are 00, 01, 11 and 10 for A,
   * C, G and T or U, in either case.
   */
  static void gatherIds(long[] out, long[] letters, int n) {
    for (int i = 0; i < n; i++) {
      long eight = letters[i];
      long bit1 = ((eight >>> 1 & Words.ONES) * GATHER) >>> 56;
      long bit2 = ((eight >>> 2 & Words.ONES) * GATHER) >>> 56;
      out[i] = bit1 | bit2 << 32;
    }
  }

  /** Joins each eight gathered words into a word of each ID plane. The one scalar loop here. */
  static void joinIds(long[] low, long[] high, int at, long[] gathered, int n) {
    for (int i = 0, j = 0; i < n; i++, j += 8) {
      long first =
          gathered[j] | gathered[j + 1] << 8 | gathered[j + 2] << 16 | gathered[j + 3] << 24;
      long second =
          gathered[j + 4] | gathered[j + 5] << 8 | gathered[j + 6] << 16 | gathered[j + 7] << 24;
      long bit2 = first >>> 32 | (second & 0xFFFFFFFF00000000L);
      low[at + i] = ((first & 0xFFFFFFFFL) | second << 32) ^ bit2;
      high[at + i] = bit2;
    }
  }

  /** Clears the bytes that are A, C, G, T or U in either case. */
  static void keepStrays(long[] letters, int n) {
    for (int i = 0; i < n; i++) {
      letters[i] = Dna.strays(letters[i]);
    }
  }

  /** The positions whose ID is in a set of bases. */
  public static void select(long[] out, long[] low, long[] high, int bases, int n) {
    BaseRows set = BaseRows.ofSet(bases);
    long always = set.always();
    long ifLow = set.ifLow();
    long ifHigh = set.ifHigh();
    long ifBoth = set.ifBoth();
    for (int i = 0; i < n; i++) {
      out[i] = BaseRows.allowing(low[i], high[i], always, ifLow, ifHigh, ifBoth);
    }
  }

  static void or(long[] out, long[] bits, int n) {
    for (int i = 0; i < n; i++) {
      out[i] |= bits[i];
    }
  }

  public static void clear(long[] out, long[] bits, int n) {
    for (int i = 0; i < n; i++) {
      out[i] &= ~bits[i];
    }
  }

  /** Keeps the positions at which two shifted planes are both set. Two a pass halve the stores. */
  public static void andShifted(
      long[] out, long[] a, long[] nextA, int offsetA, long[] b, long[] nextB, int offsetB, int n) {
    int downA = offsetA & 63;
    int upA = -offsetA & 63;
    int downB = offsetB & 63;
    int upB = -offsetB & 63;
    for (int i = 0; i < n; i++) {
      out[i] &= (a[i] >>> downA | nextA[i] << upA) & (b[i] >>> downB | nextB[i] << upB);
    }
  }

  /**
   * One piece of a split into k + 2. Moves {@code reached} down by a step; where that meets the
   * marks replaces {@code next}. Then it spreads by a position to each side, and the marks join it.
   */
  public static void pair(long[] marks, long[] reached, long[] next, int step, int n) {
    int down = step & 63;
    int up = -step & 63;
    int nearDown = (step - 1) & 63;
    int nearUp = (1 - step) & 63;
    int farDown = (step + 1) & 63;
    int farUp = (-step - 1) & 63;
    for (int i = 0; i < n; i++) {
      long word = reached[i];
      long after = next[i];
      long moved = word >>> down | after << up;
      next[i] = marks[i] & moved;
      reached[i] =
          marks[i]
              | moved
              | word >>> nearDown
              | after << nearUp
              | word >>> farDown
              | after << farUp;
    }
  }

  /** Sets the positions at which a shifted plane is not. */
  public static void notShifted(long[] out, long[] words, long[] next, int offset, int n) {
    int down = offset & 63;
    int up = -offset & 63;
    for (int i = 0; i < n; i++) {
      out[i] = ~(words[i] >>> down | next[i] << up);
    }
  }

  /** A full adder at every position: adds {@code a} and {@code b} to sum; the carry replaces a. */
  public static void add(long[] sum, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      long s = sum[i];
      long x = a[i];
      long y = b[i];
      sum[i] = s ^ x ^ y;
      a[i] = (s & x) | ((s ^ x) & y);
    }
  }

  /** The first set bit at or after a position, in {@code n} words; or -1. */
  public static int nextSetBit(long[] bits, int position, int n) {
    int word = position >>> 6;
    if (word >= n) {
      return -1;
    }
    long rest = bits[word] >>> position;
    if (rest != 0) {
      return position + Long.numberOfTrailingZeros(rest);
    }
    word = Words.nextNonZero(bits, word + 1, n);
    return word == n ? -1 : 64 * word + Long.numberOfTrailingZeros(bits[word]);
  }
}
