package org.strandseek.match;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/** Knuth-Morris-Pratt: at most 2n comparisons, and it never backs up in the text. */
public final class KmpMatcher implements ExactMatcher {
  private final byte[] pattern;
  private final int[] failure;

  /** Computes the failure function of a pattern, which must not be empty, in O(m). */
  public KmpMatcher(byte[] pattern) {
    this.pattern = Patterns.checkedCopy(pattern);
    failure = new int[pattern.length];
    for (int i = 1; i < pattern.length; i++) {
      failure[i] = next(failure[i - 1], this.pattern[i]);
    }
  }

  /** Returns, for each prefix of the pattern, the length of its longest proper border. */
  public int[] failureFunction() {
    return failure.clone();
  }

  /**
   * Returns the number of pattern symbols matched after one more text symbol, given the number
   * before it. An occurrence ends wherever that is the pattern's length.
   */
  public int next(int matched, byte symbol) {
    int state = matched == pattern.length ? failure[matched - 1] : matched;
    while (pattern[state] != symbol) {
      if (state == 0) {
        return 0;
      }
      state = failure[state - 1];
    }
    return state + 1;
  }

  @Override
  public long search(byte[] text, int from, int to, IntPredicate onMatch) {
    Objects.checkFromToIndex(from, to, text.length);
    long comparisons = 0;
    int matched = 0;
    for (int i = from; i < to; comparisons++) {
      if (text[i] == pattern[matched]) {
        i++;
        if (++matched == pattern.length) {
          if (!onMatch.test(i - matched)) {
            return comparisons + 1;
          }
          matched = failure[matched - 1];
        }
      } else if (matched == 0) {
        i++;
      } else {
        matched = failure[matched - 1];
      }
    }
    return comparisons;
  }

  /** Begins a search of a text that arrives in pieces. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** The state of a search between buffers. For one thread at a time. */
  public final class Cursor {
    private int matched;
    private long position;

    private Cursor() {}

    /**
     * Takes the next piece; reports each occurrence that ends in it, by offset in the whole text.
     */
    public void feed(byte[] buffer, int from, int to, LongConsumer onMatch) {
      Objects.checkFromToIndex(from, to, buffer.length);
      for (int i = from; i < to; i++) {
        matched = next(matched, buffer[i]);
        position++;
        if (matched == pattern.length) {
          onMatch.accept(position - matched);
        }
      }
    }
  }
}
