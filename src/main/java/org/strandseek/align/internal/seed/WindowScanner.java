package org.strandseek.align.internal.seed;

import java.util.function.Consumer;
import org.strandseek.align.internal.record.Read;
import org.strandseek.edit.internal.HitFinder;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.seq.internal.Symbols;

/** Searches windows of the reference for a read, letter by letter, as {@code find} would. */
final class WindowScanner {
  private final Reference reference;
  private final HitFinder hitFinder = new HitFinder(Symbols.plainDna());
  private final Bytes letters = new Bytes();

  WindowScanner(Reference reference) {
    this.reference = reference;
  }

  void list(Read read, Window window, int bound, Consumer<Placement> sink) {
    long from = window.from();
    hitFinder.find(
        prepare(read, window),
        0,
        (int) window.length(),
        bound,
        HitFinder.Rule.SITES,
        null,
        (start, end, edits) ->
            sink.accept(
                new Placement(window.contig(), from + start, from + end, window.reverse(), edits)));
  }

  /** As {@link HitFinder#ends}, counted from the window's start. Far cheaper than the hits. */
  Longs ends(Read read, Window window, int bound) {
    return hitFinder.ends(prepare(read, window), 0, (int) window.length(), bound);
  }

  private byte[] prepare(Read read, Window window) {
    hitFinder.compile(read.letters(window.reverse()), 0, read.length());
    return reference.decode(window.from(), window.to(), letters);
  }
}
