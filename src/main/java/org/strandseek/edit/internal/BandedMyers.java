package org.strandseek.edit.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Myers's bit vectors for two long sequences, computing only the blocks of 64 rows through which a
 * path of at most k edits can pass: those whose value, plus the indels still needed to reach the
 * end, is within k. Values are exact on such paths and too high elsewhere.
 */
public final class BandedMyers {
  /** The band is moved once in this many columns. */
  private static final int STRIP = 64;

  /** From this many blocks on, vector instructions are worth their set-up. */
  private static final int WIDE = 48;

  private static final long PLUS_ONE = 1;
  private static final long MINUS_ONE = 2;

  private final Span rows;
  private final Span columns;
  private final boolean backward;
  private final boolean anyLastRow;

  /** For each letter, the rows that have it. Letters that no row has share an array. */
  private final long[][] equal = new long[256][];

  private final long[] plus;
  private final long[] minus;
  private final long[] carries;
  private final @Nullable BitSet[] lacking = new BitSet[256];

  // The band is blocks [first, end); top and bottom are the values at rows 64 first and 64 end.
  private int first;
  private int end;
  private long top;
  private long bottom;

  /** Both spans are read from their ends if {@code backward}. */
  public BandedMyers(Span rows, Span columns, boolean backward, boolean anyLastRow) {
    this.rows = rows;
    this.columns = columns;
    this.backward = backward;
    this.anyLastRow = anyLastRow;
    int blocks = rows.length() / 64 + 1;
    plus = new long[blocks];
    minus = new long[blocks];
    carries = new long[blocks + 1];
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

  /**
   * Computes the first {@code count} columns; false if no path within k gets that far. It then sets
   * {@code lost}, and it gives up when the other half of the same path has set that.
   */
  public boolean run(int count, int k, AtomicBoolean lost) {
    first = 0;
    end = 0;
    top = 0;
    bottom = 0;
    widen(0, k);
    for (int column = 0; column < count; column += STRIP) {
      int stop = Math.min(count, column + STRIP);
      for (int at = column; at < stop; at++) {
        int letter = columns.at(at, backward) & 0xFF;
        if (end - first < WIDE) {
          advance(equal[letter]);
        } else {
          advanceWide(letter);
        }
      }
      top += stop - column;
      narrow(stop, k);
      if (first == end || lost.get()) {
        lost.set(true);
        return false;
      }
      widen(stop, k);
    }
    return first < end;
  }

  public int firstRow() {
    return 64 * first;
  }

  /** The last column's values from {@link #firstRow} on, as far as the band and the rows go. */
  public int[] values() {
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
  private void advance(long[] equal) {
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

  /**
   * The same without the chain of carries. What a block hands down depends on what it is handed
   * only if a minus one runs through all its rows, and any row that matches would have started one
   * itself. So all carries are found at once, and those of blocks without a match are put right in
   * order.
   */
  private void advanceWide(int letter) {
    BandKernels.carries(carries, equal[letter], plus, minus, first, end);
    BitSet lacking = lacking(letter);
    for (int block = lacking.nextSetBit(first + 1);
        block >= 0 && block < end;
        block = lacking.nextSetBit(block + 1)) {
      if (carries[block - 1] == MINUS_ONE && (plus[block] | Long.MIN_VALUE) == -1) {
        carries[block] = plus[block] < 0 ? MINUS_ONE : minus[block] >>> 63;
      }
    }
    System.arraycopy(carries, first, carries, first + 1, end - first);
    carries[first] = PLUS_ONE;
    BandKernels.advance(carries, equal[letter], plus, minus, first, end);
  }

  /** The blocks in which no row has a letter. */
  private BitSet lacking(int letter) {
    BitSet blocks = lacking[letter];
    if (blocks == null) {
      blocks = new BitSet(plus.length);
      for (int block = 0; block < plus.length; block++) {
        blocks.set(block, equal[letter][block] == 0);
      }
      lacking[letter] = blocks;
    }
    return blocks;
  }
}
