package org.strandseek.match;

import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * The string-matching automaton: one table look-up for each text symbol. State q means that the
 * longest prefix of the pattern that ends here has q symbols. Built in O(m x alphabet).
 */
public final class AutomatonMatcher implements ExactMatcher {
  private final int length;

  /** Each symbol's column. All those that the pattern lacks share column 0. */
  private final int[] columns = new int[256];

  private final int width;
  private final int[] table;

  /** Builds the table for a pattern, which must not be empty. */
  public AutomatonMatcher(byte[] pattern) {
    byte[] symbols = Patterns.checkedCopy(pattern);
    length = symbols.length;
    int used = 1;
    for (byte symbol : symbols) {
      if (columns[symbol & 0xFF] == 0) {
        columns[symbol & 0xFF] = used++;
      }
    }
    width = used;
    table = new int[Math.multiplyExact(length + 1, width)];
    // A state acts like its longest border's, except on the symbol that extends the match.
    int border = 0;
    for (int state = 0; state <= length; state++) {
      System.arraycopy(table, border * width, table, state * width, width);
      if (state < length) {
        int column = columns[symbols[state] & 0xFF];
        border = table[border * width + column];
        table[state * width + column] = state + 1;
      }
    }
  }

  /** Returns the number of states: the pattern's length plus one. The last is the accepting one. */
  public int stateCount() {
    return length + 1;
  }

  /** Returns an entry of the transition table. */
  public int next(int state, byte symbol) {
    return table[Objects.checkIndex(state, length + 1) * width + columns[symbol & 0xFF]];
  }

  @Override
  public long search(byte[] text, int from, int to, IntPredicate onMatch) {
    Objects.checkFromToIndex(from, to, text.length);
    int state = 0;
    for (int i = from; i < to; i++) {
      state = table[state * width + columns[text[i] & 0xFF]];
      if (state == length && !onMatch.test(i + 1 - length)) {
        return i + 1L - from;
      }
    }
    return (long) to - from;
  }
}
