package org.strandseek.matrix.internal.engine;

/**
 * Windows to be scored: those that start in {@code [first, last)}, end by {@code end} and are no
 * wider than {@code widest}. All letters from {@code first} to {@code end} are bases.
 */
public record BaseRun(int first, int last, int end, int widest) {
  /** The position after the last start of a window of some width. */
  int startLimit(int width) {
    return width > widest ? first : Math.min(last, end - width + 1);
  }

  /** How many windows of some width there are. */
  public int windows(int width) {
    return Math.max(0, startLimit(width) - first);
  }
}
