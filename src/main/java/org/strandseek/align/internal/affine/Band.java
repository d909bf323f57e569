package org.strandseek.align.internal.affine;

/** The diagonals, both included, that an alignment may use: text index less read index. */
public record Band(int lowest, int highest) {
  static final Band UNGAPPED = new Band(0, 0);

  /** Holds every alignment of m with n letters that has at most so many edits. */
  static Band ofEdits(int m, int n, int edits) {
    int spare = (edits - Math.abs(n - m)) / 2;
    return new Band(Math.min(0, n - m) - spare, Math.max(0, n - m) + spare);
  }

  int width() {
    return highest - lowest + 1;
  }

  /** The length of the gap from the band to a diagonal. */
  int distance(int diagonal) {
    return Math.max(0, Math.max(lowest - diagonal, diagonal - highest));
  }

  Band with(int diagonal) {
    return new Band(Math.min(lowest, diagonal), Math.max(highest, diagonal));
  }
}
