package org.strandseek.edit.internal;

import java.util.Arrays;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.Symbols;

/**
 * Myers's bit-vector edit distance for one pattern of any length, reusable for the next.
 *
 * <p>A column of the DP matrix is held as its vertical differences: bit i of {@code plus} or {@code
 * minus} says that row i + 1 is one more or one less than row i. Patterns of over 64 letters take a
 * word for each block of 64 rows, and the horizontal difference carries from block to block.
 */
public final class Myers {
  private final Symbols symbols;

  /** At {@code class * blocks + block}, the rows whose pattern letter that class matches. */
  private long[] equal = new long[0];

  private long[] plus = new long[1];
  private long[] minus = new long[1];
  private int[] bottom = new int[1];
  private int length;
  private int blocks;

  public Myers(Symbols symbols) {
    this.symbols = symbols;
  }

  /** Takes the pattern {@code letters[first], letters[first + step], ...}; step is 1 or -1. */
  public void compile(byte[] letters, int first, int step, int length) {
    this.length = length;
    blocks = (length + 63) >>> 6;
    int size = symbols.classCount() * blocks;
    if (equal.length < size) {
      equal = new long[size];
      plus = new long[blocks];
      minus = new long[blocks];
      bottom = new int[blocks];
    } else {
      Arrays.fill(equal, 0, size, 0);
    }
    for (int row = 0; row < length; row++) {
      byte letter = letters[first + row * step];
      int degeneracy = symbols.degeneracy(letter);
      if (degeneracy == 1) {
        equal[symbols.classOf(letter) * blocks + (row >>> 6)] |= 1L << row;
      } else if (degeneracy > 1) {
        for (int textClass = 0; textClass < symbols.classCount(); textClass++) {
          if (symbols.matchesClass(letter, textClass)) {
            equal[textClass * blocks + (row >>> 6)] |= 1L << row;
          }
        }
      }
    }
  }

  /**
   * Adds to {@code ends}, ascending, each exclusive end of an interval of {@code text[from, to)}
   * that is within k edits of the pattern, with its fewest edits in the upper 32 bits.
   */
  public void findEnds(byte[] text, int from, int to, int k, Longs ends) {
    if (blocks > 1) {
      findEndsInBlocks(text, from, to, k, ends);
      return;
    }
    long[] equal = this.equal;
    int last = length - 1;
    long pv = -1;
    long mv = 0;
    int score = length;
    for (int i = from; i < to; i++) {
      long eq = equal[symbols.classOf(text[i])];
      long xv = eq | mv;
      long xh = (((eq & pv) + pv) ^ pv) | eq;
      long ph = mv | ~(xh | pv);
      long mh = pv & xh;
      score += (int) (((ph >>> last) & 1) - ((mh >>> last) & 1));
      ph <<= 1;
      pv = (mh << 1) | ~(xv | ph);
      mv = ph & xv;
      if (score <= k) {
        ends.add((long) score << 32 | (i + 1));
      }
    }
  }

  /**
   * With Ukkonen's cut-off: blocks below the last that can hold a value up to k are left out. So
   * are those from which the last row is out of reach before the text ends.
   */
  private void findEndsInBlocks(byte[] text, int from, int to, int k, Longs ends) {
    int active = Math.min(blocks - 1, k >>> 6);
    for (int block = 0; block <= active; block++) {
      reset(block, 64 * block);
    }
    for (int i = from; i < to; i++) {
      // The next block can be entered in this column only from a bottom cell of at most k.
      if (active < blocks - 1 && bottom[active] <= k) {
        reset(active + 1, bottom[active]);
        active++;
      }
      int first = Math.min(active, blockOf(length - k - (to - i - 1)));
      advance(text[i], first, active, first == 0 ? 0 : 1);
      while (active > first && bottom[active] >= k + rows(active) && bottom[active - 1] > k) {
        active--;
      }
      if (active == blocks - 1 && bottom[active] <= k) {
        ends.add((long) bottom[active] << 32 | (i + 1));
      }
    }
  }

  /**
   * Sets {@code distances[n]}, for n from 1 to {@code count}, to the distance between the pattern
   * and the n letters {@code text[first], text[first + step], ...} if that is at most k, and else
   * to some number above k. Only the blocks within k of the diagonal are computed.
   */
  public void prefixDistances(byte[] text, int first, int step, int count, int k, int[] distances) {
    int active = 0;
    reset(0, 0);
    for (int n = 1; n <= count; n++) {
      for (; active < blockOf(n + k); active++) {
        reset(active + 1, bottom[active]);
      }
      advance(text[first + (n - 1) * step], blockOf(n - k), active, 1);
      distances[n] = active == blocks - 1 ? bottom[active] : k + 1;
    }
  }

  /** The block that holds a row, counted from 1, or the nearest one. */
  private int blockOf(int row) {
    return Math.max(0, Math.min(blocks - 1, (row - 1) >> 6));
  }

  private int rows(int block) {
    return block == blocks - 1 ? length - 64 * block : 64;
  }

  private void reset(int block, int valueAbove) {
    plus[block] = -1;
    minus[block] = 0;
    bottom[block] = valueAbove + rows(block);
  }

  /**
   * Moves some blocks one column on. The row above them grows by {@code topStep}; where that row is
   * left out, a step of 1 can only overstate it.
   */
  private void advance(byte letter, int firstBlock, int lastBlock, long topStep) {
    int row = symbols.classOf(letter) * blocks;
    long plusIn = topStep;
    long minusIn = 0;
    for (int block = firstBlock; block <= lastBlock; block++) {
      long pv = plus[block];
      long mv = minus[block];
      long xv = equal[row + block] | mv;
      long eq = equal[row + block] | minusIn;
      long xh = (((eq & pv) + pv) ^ pv) | eq;
      long ph = mv | ~(xh | pv);
      long mh = pv & xh;
      int last = rows(block) - 1;
      long plusOut = (ph >>> last) & 1;
      long minusOut = (mh >>> last) & 1;
      ph = (ph << 1) | plusIn;
      mh = (mh << 1) | minusIn;
      plus[block] = mh | ~(xv | ph);
      minus[block] = ph & xv;
      bottom[block] += (int) (plusOut - minusOut);
      plusIn = plusOut;
      minusIn = minusOut;
    }
  }
}
