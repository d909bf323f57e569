package org.strandseek.find;

import java.util.List;
import org.strandseek.internal.Words;

/** The k + 1 pieces of a DNA probe found on the bit planes, and each candidate checked. */
final class SplitEngine implements Engine {
  private final int probe;
  private final List<PlaneFilter> filters;

  SplitEngine(int probe, List<PlaneFilter> filters) {
    this.probe = probe;
    this.filters = filters;
  }

  @Override
  public void search(Slice slice, Sites sites) {
    int words = slice.planes().words();
    for (PlaneFilter filter : filters) {
      long[] marks = filter.mark(slice.planes());
      int origin = slice.from() - filter.offset();
      for (int word = Words.nextNonZero(marks, 0, words);
          word < words;
          word = Words.nextNonZero(marks, word + 1, words)) {
        for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
          if (!sites.check(probe, origin + 64 * word + Long.numberOfTrailingZeros(bits))) {
            return;
          }
        }
      }
    }
  }
}
