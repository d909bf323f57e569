package org.strandseek.io.internal.format;

import org.strandseek.internal.Words;

/**
 * Finds where a run of bytes of one kind ends, eight at a time. The text must have a byte that ends
 * the run, and room to read a word there.
 */
public final class ByteRuns {
  private ByteRuns() {}

  /**
   * Whether a byte is from 0x40 to 0x7F, as all letters are and no line end, blank, digit or '>'.
   */
  static boolean isLetter(int value) {
    return (value & 0xC0) == 0x40;
  }

  /**
   * Copies up to {@code most} such letters, and returns the count. Up to eight more bytes of {@code
   * target} are overwritten.
   */
  public static int copyLetters(byte[] text, int from, byte[] target, int offset, int most) {
    int count = 0;
    while (count < most) {
      long word = Words.get(text, from + count);
      Words.set(target, offset + count, word);
      long stop = (~word << 1 | word) & Words.HIGHS;
      if (stop != 0) {
        count += Words.firstByte(stop);
        break;
      }
      count += 8;
    }
    return Math.min(count, most);
  }

  /** The index of the next byte outside '!' to '~'. */
  public static int printableEnd(byte[] text, int from) {
    int at = from;
    long outside = 0;
    while (outside == 0) {
      long word = Words.get(text, at);
      outside = ((word - '!' * Words.ONES) | (word + Words.ONES) | word) & Words.HIGHS;
      at += 8;
    }
    return at - 8 + Words.firstByte(outside);
  }

  /** The index of the next CR or LF, or else of the zero at {@code limit}. */
  public static int lineEnd(byte[] text, int from, int limit) {
    int at = from;
    while (true) {
      long word = Words.get(text, at);
      // Flags the first byte below 0x0E exactly; a borrow can disturb only the bytes after it.
      long low = (word - 0x0E * Words.ONES) & ~word & Words.HIGHS;
      if (low == 0) {
        at += 8;
        continue;
      }
      at += Words.firstByte(low);
      if (at == limit || text[at] == '\n' || text[at] == '\r') {
        return at;
      }
      at++;
    }
  }

  /** How many LFs the eight bytes at an index have. */
  public static int countLineFeeds(byte[] text, int at) {
    long other = Words.get(text, at) ^ ('\n' * Words.ONES);
    // The sum sets a byte's top bit if any of its lower bits is set.
    return Long.bitCount(~(((other & ~Words.HIGHS) + ~Words.HIGHS) | other) & Words.HIGHS);
  }

  /** The length of the LF or CRLF at an index; else 0. */
  public static int lineEndLength(byte[] text, int at) {
    if (text[at] == '\n') {
      return 1;
    }
    return text[at] == '\r' && text[at + 1] == '\n' ? 2 : 0;
  }
}
