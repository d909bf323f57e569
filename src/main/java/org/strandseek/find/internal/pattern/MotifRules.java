package org.strandseek.find.internal.pattern;

import org.strandseek.find.Motif;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/** What a pattern's letters may be, and how people write them. */
public final class MotifRules {
  public static final int MOST_MOTIFS = 10_000_000;

  /** The apostrophe of 5' and 3', as keyboards, word processors and code pages spell it. */
  private static final String PRIMES = "'`\u2019\u2018\u2032\u00B4\u02B9\uDC92\uDCB4";

  private static final String DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2212\uDC96\uDC97";

  static final String PEPTIDE_ADVICE =
      "; find and filter take peptides with --alphabet protein or --translate";

  private MotifRules() {}

  /** Returns the pattern's length, or throws IllegalArgumentException. */
  public static int check(String name, String sequence, Symbols symbols) {
    boolean text = symbols.alphabet() == Alphabet.TEXT;
    int length = text ? Utf8.encode(sequence).length : sequence.length();
    if (length == 0 || length > Motif.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "pattern "
              + Utf8.quote(name)
              + (length == 0
                  ? " is empty"
                  : " has " + length + " letters; the limit is " + Motif.MAX_LENGTH));
    }
    int wrong = text ? -1 : firstWrong(sequence, symbols);
    if (wrong >= 0) {
      boolean peptide =
          symbols.alphabet() == Alphabet.DNA
              && firstWrong(sequence, Symbols.of(Alphabet.PROTEIN, true)) < 0;
      throw new IllegalArgumentException(
          "pattern "
              + Utf8.quote(name)
              + " has "
              + Utf8.quote(Character.toString(sequence.codePointAt(wrong)))
              + " at position "
              + (wrong + 1)
              + ", which is not "
              + (symbols.alphabet() == Alphabet.DNA ? "an IUPAC nucleotide code" : "an amino acid")
              + (peptide ? PEPTIDE_ADVICE : ""));
    }
    return length;
  }

  /** The index of the first letter that a pattern may not hold, or -1. */
  static int firstWrong(String sequence, Symbols symbols) {
    for (int i = 0; i < sequence.length(); i++) {
      char c = sequence.charAt(i);
      if (c > 0x7F || !symbols.allowedInPattern((byte) c)) {
        return i;
      }
    }
    return -1;
  }

  /** Drops the blanks and end marks of {@code 5'-ACG TTA-3'}. */
  public static String bare(String written) {
    if (isLettersOnly(written)) {
      return written;
    }
    StringBuilder letters = new StringBuilder();
    written.chars().filter(c -> !isBlank((char) c)).forEach(c -> letters.append((char) c));
    int from = 0;
    int to = letters.length();
    if (to >= 2 && letters.charAt(0) == '5' && isPrime(letters.charAt(1))) {
      from = to > 2 && DASHES.indexOf(letters.charAt(2)) >= 0 ? 3 : 2;
    }
    if (to - from >= 2 && letters.charAt(to - 2) == '3' && isPrime(letters.charAt(to - 1))) {
      to -= to - from > 2 && DASHES.indexOf(letters.charAt(to - 3)) >= 0 ? 3 : 2;
    }
    return letters.substring(from, to);
  }

  private static boolean isLettersOnly(String text) {
    for (int i = 0; i < text.length(); i++) {
      int lower = text.charAt(i) | 0x20;
      if (lower < 'a' || lower > 'z') {
        return false;
      }
    }
    return true;
  }

  static boolean isPrime(char c) {
    return PRIMES.indexOf(c) >= 0;
  }

  /**
   * With the no-break space, also as a Latin-1 byte, and the invisible ones that pasting brings.
   */
  static boolean isBlank(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c > 0x7F && (Character.isSpaceChar(c) || c == 0xDCA0 || c == 0x200B || c == 0xFEFF);
  }
}
