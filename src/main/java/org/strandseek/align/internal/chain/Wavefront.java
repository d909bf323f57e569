package org.strandseek.align.internal.chain;

import java.util.Arrays;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.internal.Words;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Extends an affine alignment by diagonal transitions: for each penalty, how far each diagonal
 * gets, sliding along matches eight letters at a time. Its time goes with the errors, not the
 * letters.
 *
 * <p>An alignment of i read letters with j of the text scores {@code match / 2 * (i + j)} less a
 * penalty that only errors add to, so the least penalty is the best score. Diagonals that fall more
 * than a drop below the best score so far are given up. Gaps have one rate here; one that is long
 * enough for the other ends the extension.
 */
final class Wavefront {
  /** The furthest that an alignment may stray from diagonal 0, which counts text less read. */
  private static final int REACH = 512;

  private static final int WIDEST = 160;
  private static final int NONE = Integer.MIN_VALUE / 2;

  private final int perLetter;

  // Penalties, in units of their greatest common divisor.
  private final int unit;
  private final int mismatch;
  private final int open;
  private final int extend;

  // The last few fronts, by penalty modulo their number. At REACH + d each has the read letters
  // that
  // diagonal d takes: at best, and if it must end in an insertion or a deletion. NONE where not
  // live.
  private final int[][] best;
  private final int[][] inserting;
  private final int[][] deleting;
  private final int[] lows;
  private final int[] highs;

  // Every front's best, end to end; and for each its start there, less its lowest index, and its
  // range.
  private int[] history = new int[1 << 12];
  private int[] fronts = new int[3 << 8];
  private int historySize;

  private byte[] read = new byte[0];
  private byte[] text = new byte[0];
  private int n;
  private int m;
  private int bonus;
  private int peak;
  private int endPenalty;
  private int endIndex;
  private int endRead;

  Wavefront(AffineScores scores) {
    perLetter = scores.match() / 2;
    int x = scores.match() + scores.mismatch();
    int e = scores.extend() + perLetter;
    unit = gcd(x, gcd(e, scores.open()));
    mismatch = x / unit;
    open = scores.open() / unit;
    extend = e / unit;
    int count = 2 * Integer.highestOneBit(Math.max(mismatch, open + extend));
    best = new int[count][2 * REACH + 1];
    inserting = new int[count][2 * REACH + 1];
    deleting = new int[count][2 * REACH + 1];
    lows = new int[count];
    highs = new int[count];
    Arrays.fill(highs, 2 * REACH + 1);
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Sets the letters. Each array needs eight more bytes, of which the first is overwritten. */
  void load(byte[] read, int n, byte[] text, int m) {
    this.read = read;
    this.n = n;
    this.text = text;
    this.m = m;
    read[n] = 0;
    text[m] = 1;
  }

  /** Finds the best alignment of a start of each, with a bonus for taking all of the read. */
  void extend(int drop, int bonus) {
    begin(bonus);
    for (int penalty = 0, idle = 0; idle <= best.length; penalty++) {
      idle = advance(penalty, drop) ? 0 : idle + 1;
    }
  }

  /**
   * Finds the best alignment of all of both. If the drop forbids any, as {@link #extend}, and
   * false.
   */
  boolean reachCorner(int drop) {
    begin(0);
    int corner = REACH + m - n;
    for (int penalty = 0, idle = 0; idle <= best.length; penalty++) {
      idle = advance(penalty, drop) ? 0 : idle + 1;
      if (Math.abs(m - n) <= REACH && best[slot(penalty)][corner] == n) {
        endPenalty = penalty;
        endIndex = corner;
        endRead = n;
        return true;
      }
    }
    return false;
  }

  private void begin(int bonus) {
    this.bonus = bonus;
    for (int slot = 0; slot < best.length; slot++) {
      forget(slot, lows[slot], highs[slot]);
      setEmpty(slot);
    }
    historySize = 0;
    peak = -1;
  }

  private int slot(int penalty) {
    return penalty & (best.length - 1);
  }

  private void setEmpty(int slot) {
    lows[slot] = 2 * REACH;
    highs[slot] = 0;
  }

  private void forget(int slot, int from, int to) {
    int[] reach = best[slot];
    int[] insertions = inserting[slot];
    int[] deletions = deleting[slot];
    for (int d = from; d < to; d++) {
      reach[d] = NONE;
      insertions[d] = NONE;
      deletions[d] = NONE;
    }
  }

  /** Makes the front of a penalty, and says whether any diagonal lives on it. */
  private boolean advance(int penalty, int drop) {
    int slot = slot(penalty);
    int same = slot(penalty - mismatch);
    int opened = slot(penalty - open - extend);
    int extended = slot(penalty - extend);
    forget(slot, lows[slot], highs[slot]);
    int from = Math.max(1, Math.min(lows[same], Math.min(lows[opened], lows[extended]) - 1));
    int to =
        Math.min(2 * REACH, Math.max(highs[same], Math.max(highs[opened], highs[extended]) + 1));
    if (penalty == 0) {
      from = REACH;
      to = REACH + 1;
      best[slot][REACH] = 0;
    } else {
      step(slot, best[same], best[opened], extended, from, to);
    }
    slide(slot, penalty, from, to);
    prune(slot, peak - drop + unit * penalty, from, to);
    remember(penalty, slot);
    return lows[slot] < highs[slot];
  }

  private void step(int slot, int[] same, int[] opened, int extended, int from, int to) {
    int[] reach = best[slot];
    int[] insertions = inserting[slot];
    int[] deletions = deleting[slot];
    int[] inserted = inserting[extended];
    int[] deleted = deleting[extended];
    for (int d = from; d < to; d++) {
      int insertion = Math.max(opened[d + 1], inserted[d + 1]) + 1;
      int deletion = Math.max(opened[d - 1], deleted[d - 1]);
      insertions[d] = insertion;
      deletions[d] = deletion;
      reach[d] = Math.max(same[d] + 1, Math.max(insertion, deletion));
    }
  }

  private void slide(int slot, int penalty, int from, int to) {
    int[] reach = best[slot];
    for (int d = from; d < to; d++) {
      int i = reach[d];
      int most = Math.min(n, m - (d - REACH));
      if (i > most) {
        // The diagonal has reached its end before, but a gap across it may still go on.
        i =
            Math.max(
                inserting[slot][d] > most ? NONE : inserting[slot][d],
                deleting[slot][d] > most ? NONE : deleting[slot][d]);
      }
      if (i < 0) {
        reach[d] = NONE;
        continue;
      }
      int j = i + d - REACH;
      long differences = Words.get(read, i) ^ Words.get(text, j);
      while (differences == 0) {
        i += 8;
        j += 8;
        differences = Words.get(read, i) ^ Words.get(text, j);
      }
      int matches = Long.numberOfTrailingZeros(differences) >>> 3;
      i += matches;
      reach[d] = i;
      int score = perLetter * (i + j + matches) - unit * penalty + (i == n ? bonus : 0);
      if (score > peak) {
        peak = score;
        endPenalty = penalty;
        endIndex = d;
        endRead = i;
      }
    }
  }

  /** Gives up the outer diagonals whose letters are worth less than {@code least}. */
  private void prune(int slot, int least, int from, int to) {
    int[] reach = best[slot];
    int low = from;
    int high = to;
    while (low < high && worth(reach, low) < least) {
      low++;
    }
    while (low < high && worth(reach, high - 1) < least) {
      high--;
    }
    while (high - low > WIDEST) {
      if (worth(reach, low) < worth(reach, high - 1)) {
        low++;
      } else {
        high--;
      }
    }
    forget(slot, from, low);
    forget(slot, high, to);
    lows[slot] = low;
    highs[slot] = high;
    if (low >= high) {
      setEmpty(slot);
    }
  }

  private long worth(int[] reach, int d) {
    return perLetter * (2L * reach[d] + d - REACH);
  }

  private void remember(int penalty, int slot) {
    int width = Math.max(0, highs[slot] - lows[slot]);
    if (historySize + width > history.length) {
      history = Arrays.copyOf(history, 2 * history.length);
    }
    if (3 * penalty == fronts.length) {
      fronts = Arrays.copyOf(fronts, 2 * fronts.length);
    }
    System.arraycopy(best[slot], lows[slot], history, historySize, width);
    fronts[3 * penalty] = historySize - lows[slot];
    fronts[3 * penalty + 1] = lows[slot];
    fronts[3 * penalty + 2] = highs[slot];
    historySize += width;
  }

  private int recall(int penalty, int d) {
    return penalty >= 0 && d >= fronts[3 * penalty + 1] && d < fronts[3 * penalty + 2]
        ? history[fronts[3 * penalty] + d]
        : NONE;
  }

  /** The read's letters in the alignment that was found. */
  int readTaken() {
    return endRead;
  }

  int textTaken() {
    return endRead + endIndex - REACH;
  }

  /**
   * Gives the alignment's columns, last first. Any error will do that leads from a stored front
   * into the run of matches in hand, so only each front's best need be stored.
   */
  void traceBack(CigarBuilder columns) {
    int penalty = endPenalty;
    int d = endIndex;
    int i = endRead;
    while (penalty > 0) {
      int runStart =
          i - Words.commonSuffix(read, i, text, i + d - REACH, Math.min(i, i + d - REACH));
      int entry = recall(penalty - mismatch, d) + 1;
      int shift = 0;
      while (entry < runStart || entry > i) {
        // Insertions and deletions in turn, shortest first: 1, -1, 2, -2 and so on.
        shift = shift > 0 ? -shift : 1 - shift;
        entry = recall(penalty - open - extend * Math.abs(shift), d + shift) + Math.max(0, shift);
      }
      columns
          .add('=', i - entry)
          .add(shift == 0 ? 'X' : shift > 0 ? 'I' : 'D', Math.max(1, Math.abs(shift)));
      penalty -= shift == 0 ? mismatch : open + extend * Math.abs(shift);
      d += shift;
      i = entry - (shift == 0 ? 1 : Math.max(0, shift));
    }
    columns.add('=', i);
  }
}
