package org.strandseek.find.internal.engine;

import org.strandseek.find.internal.query.Probes;
import org.strandseek.match.KmpMatcher;
import org.strandseek.search.internal.plane.PlaneKernels;
import org.strandseek.seq.internal.Symbols;

/**
 * An exact DNA probe by KMP. With nothing matched it jumps to the next position that passes the
 * plane filter; in a repeat, where many pass, KMP keeps the search linear.
 */
final class KmpEngine implements Engine {
  private final int probe;
  private final int length;
  private final Symbols symbols;
  private final KmpMatcher matcher;
  private final PlaneFilter filter;

  KmpEngine(Symbols symbols, Probes probes, int probe, PlaneFilter filter) {
    this.probe = probe;
    this.length = probes.length(probe);
    this.symbols = symbols;
    this.matcher = new KmpMatcher(probes.folded(probe));
    this.filter = filter;
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    long[] marks = slice.planes().scratch(0);
    filter.mark(slice.planes(), marks);
    byte[] text = slice.text();
    int at = slice.from();
    while (true) {
      int mark =
          PlaneKernels.nextSetBit(
              marks, at - slice.from() + filter.offset(), slice.planes().words());
      at = slice.from() + mark - filter.offset();
      if (mark < 0 || at + length > slice.to()) {
        return;
      }
      int matched = 0;
      do {
        matched = matcher.next(matched, symbols.fold(text[at++]));
        if (matched == length) {
          verifier.add(probe, at - length);
        }
      } while (matched > 0 && at < slice.to());
    }
  }
}
