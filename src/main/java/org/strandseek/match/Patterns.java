package org.strandseek.match;

/** What the matchers have in common. */
final class Patterns {
  private Patterns() {}

  static byte[] checkedCopy(byte[] pattern) {
    if (pattern.length == 0) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    return pattern.clone();
  }

  /** The number of leading symbols of the pattern that the text has at an offset. */
  static int commonPrefix(byte[] pattern, byte[] text, int at) {
    int length = 0;
    while (length < pattern.length && pattern[length] == text[at + length]) {
      length++;
    }
    return length;
  }
}
