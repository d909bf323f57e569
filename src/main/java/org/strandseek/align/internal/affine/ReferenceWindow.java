package org.strandseek.align.internal.affine;

import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;

/**
 * The letters of the part of the reference that is being worked on, such that one equals a read's
 * letter just when they match: U is T, and whatever is no base is in lower case.
 */
public final class ReferenceWindow {
  /** Decoded on each side beyond what is asked for, since the next question lies nearby. */
  private static final int MARGIN = 12;

  private final Reference reference;
  private final Bytes letters = new Bytes();
  private long start;
  private long end;

  public ReferenceWindow(Reference reference) {
    this.reference = reference;
  }

  /** The letters of {@code [from, to)}, valid until the next call. */
  public Stretch letters(long from, long to) {
    if (from < start || to > end) {
      start = Math.max(0, from - MARGIN);
      end = Math.min(reference.length(), to + MARGIN);
      letters.clear();
      reference.decodeBases(start, end, letters.reserve((int) (end - start)), 0);
    }
    return Stretch.forward(letters.array(), (int) (from - start), (int) (to - start));
  }
}
