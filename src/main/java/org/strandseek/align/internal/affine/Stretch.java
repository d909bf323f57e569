package org.strandseek.align.internal.affine;

import org.strandseek.internal.Words;

/** A view of letters in either direction, so that one routine extends both ends of a read. */
public final class Stretch {
  private final byte[] letters;
  private final int first;
  private final int step;
  private final int length;

  private Stretch(byte[] letters, int first, int step, int length) {
    this.letters = letters;
    this.first = first;
    this.step = step;
    this.length = length;
  }

  public static Stretch forward(byte[] letters, int from, int to) {
    return new Stretch(letters, from, 1, to - from);
  }

  /** The same letters, last first. */
  public Stretch reversed() {
    return new Stretch(letters, first + step * (length - 1), -step, length);
  }

  /** All but the first letters. */
  Stretch after(int count) {
    return new Stretch(letters, first + step * count, step, length - count);
  }

  public int length() {
    return length;
  }

  /** How many letters from an index on equal another's, which runs in the same direction. */
  int agreeing(Stretch other, int from) {
    int most = Math.min(length, other.length) - from;
    return step > 0
        ? Words.commonPrefix(letters, first + from, other.letters, other.first + from, most)
        : Words.commonSuffix(
            letters, first - from + 1, other.letters, other.first - from + 1, most);
  }

  /** The eight letters before an index, in an order that depends only on the direction. */
  long wordBefore(int end) {
    return Words.get(letters, step > 0 ? first + end - Long.BYTES : first - end + 1);
  }

  public byte at(int index) {
    return letters[first + step * index];
  }
}
