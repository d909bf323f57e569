package org.strandseek.edit.internal;

import java.util.Arrays;

/**
 * Myers's bit vectors for two long sequences, computing only the blocks of 64 rows through which a
 * path of at most k edits can pass: those whose value, plus the indels still needed to reach the
 * end, is within k. Values are exact on such paths and too high elsewhere.
 */
final class BandedMyers {
  /** The band is moved once in this many columns. */
  private static final int STRIP = 64;

  private final Span rows;
  private final Span columns;
  private final boolean backward;
  private final boolean anyLastRow;

  /** For each letter, the rows that have it. Letters that no row has share an array. */
  private final long[][] equal = new long[256][];

  private final long[] plus;
  private final long[] minus;

  // The band is blocks [first, end); top and bottom are the values at rows 64 first and 64 end.
  private int first;
  private int end;
  private long top;
  private long bottom;

  /** Both spans are read from their ends if {@code backward}. */
  BandedMyers(Span rows, Span columns, boolean backward, boolean anyLastRow) {
    this.rows = rows;
    this.columns = columns;
    this.backward = backward;
    this.anyLastRow = anyLastRow;
    int blocks = rows.length() / 64 + 1;
    plus = new long[blocks];
    minus = new long[blocks];
    long[] none = new long[blocks];
    Arrays.fill(equal, none);
    for (int row = 0; row < rows.length(); row++) {
      int letter = rows.at(row, backward) & 0xFF;
      if (equal[letter] == none) {
        equal[letter] = new long[blocks];
      }
      equal[letter][row >>> 6] |= 1L << row;
    }
  }

  /** Computes the first {@code count} columns; false if no path within k gets that far. */
  boolean run(int count, int k) {
    first = 0;
    end = 0;
    top = 0;
    bottom = 0;
    widen(0, k);
    for (int column = 0; column < count; column += STRIP) {
      int stop = Math.min(count, column + STRIP);
      int at = column;
      for (; at + 1 < stop; at += 2) {
        advanceTwo(
            equal[columns.at(at, backward) & 0xFF], equal[columns.at(at + 1, backward) & 0xFF]);
      }
      if (at < stop) {
        advanceOne(equal[columns.at(at, backward) & 0xFF]);
      }
      top += stop - column;
      narrow(stop, k);
      if (first == end) {
        return false;
      }
      widen(stop, k);
    }
    return first < end;
  }

  int firstRow() {
    return 64 * first;
  }

  /** The last column's values from {@link #firstRow} on, as far as the band and the rows go. */
  int[] values() {
    int[] values = new int[Math.min(64 * end, rows.length()) - firstRow() + 1];
    values[0] = (int) top;
    for (int i = 1; i < values.length; i++) {
      int row = firstRow() + i - 1;
      values[i] =
          values[i - 1] + (int) ((plus[row >>> 6] >>> row & 1) - (minus[row >>> 6] >>> row & 1));
    }
    return values;
  }

  /** The indels that a path through a cell must still make. */
  private long owed(long row, int column) {
    long surplus = (columns.length() - column) - (rows.length() - row);
    return anyLastRow ? Math.max(0, surplus) : Math.abs(surplus);
  }

  /** Within a block, value and debt each change by at most 64. */
  private void narrow(int column, int k) {
    while (first < end && top + owed(64L * first, column) - 128 > k) {
      top += rise(first++);
    }
    bottom = top;
    for (int block = first; block < end; block++) {
      bottom += rise(block);
    }
    while (first < end && bottom + owed(64L * end, column) - 128 > k) {
      bottom -= rise(--end);
    }
  }

  /** Adds the blocks that a path could enter before the band is moved again. */
  private void widen(int column, int k) {
    for (; end < plus.length && bottom + owed(64L * end, column) - 2 * STRIP <= k; end++) {
      plus[end] = -1;
      minus[end] = 0;
      bottom += 64;
    }
  }

  private int rise(int block) {
    return Long.bitCount(plus[block]) - Long.bitCount(minus[block]);
  }

  /** The plain form: one column, the horizontal difference carried down from block to block. */
  private void advanceOne(long[] equal) {
    long plusIn = 1;
    long minusIn = 0;
    for (int block = first; block < end; block++) {
      long pv = plus[block];
      long xv = equal[block] | minus[block];
      long eq = equal[block] | minusIn;
      long xh = (((eq & pv) + pv) ^ pv) | eq;
      long ph = minus[block] | ~(xh | pv);
      long mh = pv & xh;
      plus[block] = (mh << 1 | minusIn) | ~(xv | ph << 1 | plusIn);
      minus[block] = (ph << 1 | plusIn) & xv;
      plusIn = ph >>> 63;
      minusIn = mh >>> 63;
    }
  }

  /** Two columns in one pass: each waits on its own carry, so the processor overlaps them. */
  private void advanceTwo(long[] equal1, long[] equal2) {
    long[] plus = this.plus;
    long[] minus = this.minus;
    long plusIn1 = 1;
    long minusIn1 = 0;
    long plusIn2 = 1;
    long minusIn2 = 0;
    for (int block = first; block < end; block++) {
      long pv = plus[block];
      long mv = minus[block];
      long eq = equal1[block] | mv | minusIn1;
      long same = (((eq & pv) + pv) ^ pv) | eq;
      long ph = mv | ~(same | pv);
      long mh = pv & same;
      long shifted = ph << 1 | plusIn1;
      pv = mh << 1 | minusIn1 | ~(same | shifted);
      mv = shifted & same;
      plusIn1 = ph >>> 63;
      minusIn1 = mh >>> 63;

      eq = equal2[block] | mv | minusIn2;
      same = (((eq & pv) + pv) ^ pv) | eq;
      ph = mv | ~(same | pv);
      mh = pv & same;
      shifted = ph << 1 | plusIn2;
      plus[block] = mh << 1 | minusIn2 | ~(same | shifted);
      minus[block] = shifted & same;
      plusIn2 = ph >>> 63;
      minusIn2 = mh >>> 63;
    }
  }
}
