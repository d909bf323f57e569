package org.strandseek.find.internal.engine;

import java.util.List;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.search.internal.plane.PlaneKernels;

/**
 * A DNA probe in k + 2 pieces. With at most k edits, some two pieces have none and each piece
 * between them has exactly one (the 01*0 seeds of Vroland and others). Short pieces are common, but
 * such pairs are far rarer than one of k + 1.
 *
 * <p>The pieces are taken from last to first. A plane holds where the piece in hand would lie if a
 * later one is exact, each piece between having moved that place by at most one indel.
 */
final class PairedSplitEngine implements Engine {
  /** One piece to the next must be a shift within a word, and longer pieces are rare alone. */
  static final int LONGEST_PIECE = 30;

  private final int probe;
  private final List<PlaneFilter> filters;

  PairedSplitEngine(int probe, List<PlaneFilter> filters) {
    this.probe = probe;
    this.filters = filters;
  }

  /** The share of positions that pass in random text. */
  static double passRate(List<PlaneFilter> filters) {
    double pairs = 0;
    double reached = 0;
    double starts = 0;
    for (PlaneFilter filter : filters) {
      pairs += reached * filter.passRate();
      // Each earlier piece's place widens by a position on each side.
      reached += filter.passRate() + 2 * starts;
      starts += filter.passRate();
    }
    return pairs;
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    BitPlanes planes = slice.planes();
    int words = planes.words();
    long[] marks = planes.scratch(0);
    long[] reached = planes.scratch(1);
    long[] pairs = planes.scratch(2);
    filters.get(filters.size() - 1).mark(planes, reached);
    for (int piece = filters.size() - 2; piece >= 0; piece--) {
      PlaneFilter filter = filters.get(piece);
      filter.mark(planes, marks);
      System.arraycopy(reached, 1, pairs, 0, words - 1);
      int step = filters.get(piece + 1).offset() - filter.offset();
      PlaneKernels.pair(marks, reached, pairs, step, words);
      if (!verifier.checkAll(probe, pairs, filter.offset())) {
        return;
      }
    }
  }
}
