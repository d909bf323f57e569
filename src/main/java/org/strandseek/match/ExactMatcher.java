package org.strandseek.match;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds one pattern in texts of bytes, overlapping occurrences included. A matcher is immutable and
 * may be shared among threads. Offsets count from 0.
 */
public interface ExactMatcher {
  /**
   * Passes the offset of each occurrence within {@code text[from, to)} to {@code onMatch}, left to
   * right, until that returns false.
   *
   * @return the work done, as the number of times that a text symbol was compared or looked up
   */
  long search(byte[] text, int from, int to, IntPredicate onMatch);

  /** Returns the offset of the first occurrence. */
  default OptionalInt first(byte[] text) {
    return Arrays.stream(first(text, 1)).findFirst();
  }

  /** Returns the offsets of the first {@code count} occurrences, or of all if there are fewer. */
  default int[] first(byte[] text, int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count must not be negative: " + count);
    }
    IntStream.Builder offsets = IntStream.builder();
    int[] left = {count};
    if (count > 0) {
      search(
          text,
          0,
          text.length,
          offset -> {
            offsets.add(offset);
            return --left[0] > 0;
          });
    }
    return offsets.build().toArray();
  }

  /** Returns the offsets of all occurrences. */
  default int[] all(byte[] text) {
    return first(text, Integer.MAX_VALUE);
  }

  /** Returns the number of occurrences. */
  default int count(byte[] text) {
    int[] count = {0};
    search(
        text,
        0,
        text.length,
        offset -> {
          count[0]++;
          return true;
        });
    return count[0];
  }
}
