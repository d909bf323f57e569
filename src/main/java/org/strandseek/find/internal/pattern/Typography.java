package org.strandseek.find.internal.pattern;

/** Blanks, primes and dashes, as keyboards, word processors and code pages spell them. */
final class Typography {
  private static final String PRIMES = "'`\u2019\u2018\u2032\u00B4\u02B9\uDC92\uDCB4";
  private static final String DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2212\uDC96\uDC97";

  /** The end-of-file mark of DOS. */
  private static final char CTRL_Z = 0x1A;

  private Typography() {}

  /** Trims a text, makes each run of blanks one, and spells primes and dashes in ASCII. */
  static String simplify(String text) {
    StringBuilder simple = new StringBuilder();
    String trimmed = trim(text);
    for (int i = 0; i < trimmed.length(); i++) {
      char c = trimmed.charAt(i);
      if (!isBlank(c)) {
        simple.append(PRIMES.indexOf(c) >= 0 ? '\'' : DASHES.indexOf(c) >= 0 ? '-' : c);
      } else if (simple.charAt(simple.length() - 1) != ' ') {
        simple.append(' ');
      }
    }
    return simple.toString();
  }

  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /**
   * With the no-break space, also as a Latin-1 byte, and the invisible ones that pasting brings.
   */
  static boolean isBlank(char c) {
    return c <= ' '
        ? Character.isWhitespace(c) || c == CTRL_Z
        : c > 0x7F && (Character.isSpaceChar(c) || c == 0xDCA0 || c == 0x200B || c == 0xFEFF);
  }
}
