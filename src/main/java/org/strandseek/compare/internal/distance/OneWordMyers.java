package org.strandseek.compare.internal.distance;

import org.strandseek.edit.internal.Span;

/** Levenshtein distance by Myers's bit vectors, where one sequence's letters fit into a word. */
final class OneWordMyers {
  static final int MOST_ROWS = Long.SIZE;

  private OneWordMyers() {}

  static int distance(Span rows, Span columns) {
    // The rows that have a letter are those that have both halves of its byte. A table for whole
    // bytes would take longer to clear than a short pair takes.
    long[] having = new long[32];
    for (int row = 0; row < rows.length(); row++) {
      having[rows.at(row) & 15] |= 1L << row;
      having[16 + (rows.at(row) >> 4 & 15)] |= 1L << row;
    }
    long plus = -1;
    long minus = 0;
    for (int column = 0; column < columns.length(); column++) {
      byte letter = columns.at(column);
      long x = (having[letter & 15] & having[16 + (letter >> 4 & 15)]) | minus;
      long same = (((x & plus) + plus) ^ plus) | x;
      long rising = (minus | ~(same | plus)) << 1 | 1;
      plus = (plus & same) << 1 | ~(same | rising);
      minus = rising & same;
    }
    long used = rows.length() == MOST_ROWS ? -1 : (1L << rows.length()) - 1;
    return columns.length() + Long.bitCount(plus & used) - Long.bitCount(minus & used);
  }
}
