package org.strandseek.align.internal.chain;

import org.strandseek.align.internal.affine.Stretch;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Dna;

/**
 * Spells what a bridge could not align. A banded table zigzags across such a hole in long
 * insertions and deletions, none of which is real.
 */
final class Holes {
  private static final int LONG_GAP = 12;

  /** So many matches in a row between two long gaps are no chance. */
  private static final int ISLAND = 20;

  private Holes() {}

  /**
   * Replaces each zigzag: by mismatches and one gap where a side is mostly unknown letters, as in a
   * scaffold's gap, and else by one insertion and one deletion.
   */
  static CigarBuilder straighten(CigarBuilder columns, Stretch read, Stretch text) {
    CigarBuilder straight = new CigarBuilder();
    for (int run = 0, i = 0, j = 0; run < columns.size(); ) {
      int end = zigzagEnd(columns, run);
      int n = 0;
      int m = 0;
      for (int part = run; part < end; part++) {
        n += columns.readLetters(part);
        m += columns.textLetters(part);
      }
      if (end == run + 1) {
        straight.add(columns, run, end);
      } else {
        int paired =
            isMostlyUnknown(read, i, n) || isMostlyUnknown(text, j, m) ? Math.min(n, m) : 0;
        straight.add('I', n - paired).add('D', m - paired);
        for (int at = paired; at > 0; at--) {
          straight.add(read.at(i + n - at) == text.at(j + m - at) ? '=' : 'X', 1);
        }
      }
      run = end;
      i += n;
      j += m;
    }
    return straight;
  }

  /** The run after the zigzag that begins at a run, or after that run if none does. */
  private static int zigzagEnd(CigarBuilder columns, int first) {
    int end = first + 1;
    boolean turns = false;
    boolean begins =
        isLongGap(columns, first)
            || (isGap(columns, first) && end < columns.size() && isGap(columns, end));
    for (int run = first + 1;
        begins
            && run < columns.size()
            && !(columns.operation(run) == '=' && columns.length(run) >= ISLAND);
        run++) {
      if (isLongGap(columns, run) || (run == end && isGap(columns, run))) {
        turns |= columns.operation(run) != columns.operation(first);
        end = run + 1;
      }
    }
    return turns ? end : first + 1;
  }

  private static boolean isGap(CigarBuilder columns, int run) {
    return columns.operation(run) == 'I' || columns.operation(run) == 'D';
  }

  private static boolean isLongGap(CigarBuilder columns, int run) {
    return isGap(columns, run) && columns.length(run) >= LONG_GAP;
  }

  private static boolean isMostlyUnknown(Stretch letters, int from, int length) {
    int unknown = 0;
    for (int at = from; at < from + length; at++) {
      unknown += Dna.id(letters.at(at)) == Dna.OTHER ? 1 : 0;
    }
    return 2 * unknown > length;
  }
}
