package org.strandseek.align.internal.record;

import org.strandseek.seq.internal.CigarBuilder;

/**
 * An alignment of a read, column by column, however it was found.
 *
 * @param start its first position, counted through all contigs
 * @param columns runs of {@code = X I D S} along the reference, which take up the whole read
 */
public record Trace(int contig, long start, boolean reverse, CigarBuilder columns) {
  /** The read's letters {@code [from, to)}, on the diagonal that puts letter 0 at the origin. */
  public record Run(long origin, int from, int to) {
    public int length() {
      return to - from;
    }
  }

  /**
   * From the alignment of all but so many letters before and after. A gap at an end of it leads
   * nowhere, and goes too.
   */
  public static Trace clipped(
      int contig, long start, boolean reverse, int before, CigarBuilder inner, int after) {
    CigarBuilder columns = new CigarBuilder().add('S', before);
    long skipped = 0;
    int first = 0;
    int last = inner.size() - 1;
    while (first < last && isGap(inner.operation(first))) {
      first++;
    }
    while (last > first && isGap(inner.operation(last))) {
      last--;
    }
    for (int run = 0; run < inner.size(); run++) {
      if (run >= first && run <= last) {
        columns.add(inner.operation(run), inner.length(run));
      } else if (inner.operation(run) == 'I') {
        columns.add('S', inner.length(run));
      } else if (run < first) {
        skipped += inner.length(run);
      }
    }
    return new Trace(contig, start + skipped, reverse, columns.add('S', after));
  }

  private static boolean isGap(char operation) {
    return operation == 'I' || operation == 'D';
  }

  public long end() {
    return start + columns.total('=') + columns.total('X') + columns.total('D');
  }

  public int clippedBefore() {
    return clipped(0);
  }

  public int clippedAfter() {
    return clipped(columns.size() - 1);
  }

  private int clipped(int run) {
    return columns.operation(run) == 'S' ? columns.length(run) : 0;
  }

  /** The aligned letters of a read of this length. */
  public ReadSpan span(int readLength) {
    return ReadSpan.onStrand(reverse, clippedBefore(), readLength - clippedAfter(), readLength);
  }

  /** The first of the longest runs of matches; empty if there is no match. */
  public Run longestMatch() {
    long origin = start - clippedBefore();
    Run longest = new Run(origin, 0, 0);
    for (int run = 0, at = 0; run < columns.size(); run++) {
      int length = columns.length(run);
      if (columns.operation(run) == '=' && length > longest.length()) {
        longest = new Run(origin, at, at + length);
      }
      at += columns.operation(run) == 'D' ? 0 : length;
      origin += shift(run);
    }
    return longest;
  }

  /** Whether some of the alignment is on the diagonal that puts the read's letter 0 there. */
  public boolean uses(long origin) {
    long own = start - clippedBefore();
    for (int run = 0; run < columns.size() && own != origin; run++) {
      own += shift(run);
    }
    return own == origin;
  }

  private int shift(int run) {
    return switch (columns.operation(run)) {
      case 'D' -> columns.length(run);
      case 'I' -> -columns.length(run);
      default -> 0;
    };
  }
}
