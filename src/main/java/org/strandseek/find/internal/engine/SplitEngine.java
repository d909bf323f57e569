package org.strandseek.find.internal.engine;

import java.util.List;

/** The k + 1 pieces of a DNA probe found on the bit planes, and each candidate checked. */
final class SplitEngine implements Engine {
  private final int probe;
  private final List<PlaneFilter> filters;

  SplitEngine(int probe, List<PlaneFilter> filters) {
    this.probe = probe;
    this.filters = filters;
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    long[] marks = slice.planes().scratch(0);
    for (PlaneFilter filter : filters) {
      filter.mark(slice.planes(), marks);
      if (!verifier.checkAll(probe, marks, filter.offset())) {
        return;
      }
    }
  }
}
