package org.strandseek.find.internal.pattern;

import java.util.Locale;
import java.util.Set;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/**
 * How much a cell looks like a sequence, from least to most. Many names are valid patterns, as
 * KRAS, STD and A1 are, so validity alone settles nothing.
 */
enum Look {
  /** No pattern, and nothing like one. */
  TEXT,
  /** Valid, but known as a word or written as one: STD, sgRNA, Tm. */
  LABEL,
  /** Valid, but a single letter or numbered: pool A, well A1, GATA3. */
  CODE,
  /** Valid, and could be either: KRAS, RGCY. */
  WORD,
  /** Not valid, but mostly bases. */
  MISTYPED,
  /** A short sequence. */
  SITE,
  /** A sequence that is too long to be a name by chance. */
  OLIGO;

  private static final Set<String> PLACEHOLDERS =
      Set.of("-", "--", ".", "?", "NA", "N/A", "NAN", "NONE", "NULL", "TBD", "TBA", "N.A.");

  /** Vendors' codes for purification and delivery that happen to be valid. */
  private static final Set<String> SERVICES = Set.of("STD", "DST", "DRY", "DSS", "RNASE");

  private static final String RARE_RESIDUES = "BJOUZ";

  boolean isAtLeast(Look other) {
    return compareTo(other) >= 0;
  }

  Look max(Look other) {
    return isAtLeast(other) ? this : other;
  }

  /** Whether a cell is empty, or says that it is. */
  static boolean isVacant(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4 && PLACEHOLDERS.contains(cell.toUpperCase(Locale.ROOT)));
  }

  static Look of(String labelled, Symbols symbols) {
    String cell = Side.withoutPrefix(labelled);
    Census census = Census.of(cell, symbols);
    boolean dna = symbols.alphabet() == Alphabet.DNA;
    if (dna && census.bases == cell.length() && cell.length() >= 4) {
      return cell.length() >= 8 ? OLIGO : SITE;
    }
    if (isVacant(cell) || (dna && SERVICES.contains(cell.toUpperCase(Locale.ROOT)))) {
      return census.valid == cell.length() && !cell.isEmpty() ? LABEL : TEXT;
    }
    if (census.isCode(cell)) {
      return CODE;
    }
    String pattern = census.mayBePattern(cell, dna) ? patternOrEmpty(cell, symbols) : "";
    if (pattern.isEmpty()) {
      return isMistyped(cell, dna) ? MISTYPED : TEXT;
    }
    return dna ? ofBases(cell, census, Census.of(pattern, symbols)) : ofResidues(cell, pattern);
  }

  /**
   * What a text is made of.
   *
   * @param valid the letters that a pattern may have
   * @param bases those that are A, C, G, T, U or N
   * @param marks what is neither a letter, a digit, a blank nor an underscore
   */
  private record Census(int letters, int valid, int bases, int digits, int marks) {
    static Census of(String text, Symbols symbols) {
      int letters = 0;
      int valid = 0;
      int digits = 0;
      int marks = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c < 0x80 && Character.isLetter(c)) {
          letters++;
          valid += symbols.allowedInPattern((byte) c) ? 1 : 0;
        } else if (Character.isDigit(c)) {
          digits++;
        } else if (c != ' ' && c != '_') {
          marks++;
        }
      }
      return new Census(letters, valid, countBases(text), digits, marks);
    }

    /** One letter, or a few and a number. */
    boolean isCode(String cell) {
      return valid + digits == cell.length()
          && Character.isLetter(cell.charAt(0))
          && (cell.length() == 1
              || (valid < 8 && Character.isDigit(cell.charAt(cell.length() - 1))));
    }

    /** Most names and numbers fail this, and so never start the parser. */
    boolean mayBePattern(String cell, boolean dna) {
      if (letters == 0 || (marks == 0 && cell.indexOf('_') >= 0)) {
        return false;
      }
      return valid == letters || (dna && (marks > 0 ? bases >= 4 : 2 * bases >= letters));
    }
  }

  private static String patternOrEmpty(String cell, Symbols symbols) {
    try {
      return Notation.read("", cell, symbols);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static boolean isMistyped(String cell, boolean dna) {
    int typical = 0;
    int run = 0;
    for (int i = 0; i < cell.length() && run < 12; i++) {
      char c = cell.charAt(i);
      boolean fits = dna ? c < 0x80 && Dna.id((byte) c) != Dna.OTHER : c >= 'A' && c <= 'Z';
      typical += fits ? 1 : 0;
      run = fits ? run + 1 : c == ' ' ? run : 0;
    }
    return cell.indexOf('_') < 0
        && (run == 12 || (typical >= (dna ? 4 : 7) && 4 * typical >= 3 * cell.length()));
  }

  private static Look ofBases(String cell, Census written, Census read) {
    if (read.bases == read.letters) {
      return written.letters >= 8 ? OLIGO : SITE;
    }
    if (isWord(cell)) {
      return LABEL;
    }
    if (written.letters >= 10) {
      return OLIGO;
    }
    // With a bare count, as in CDKN2A, only bases and N make a site.
    boolean counted = written.digits > 0 && written.marks == 0;
    return !counted && read.letters >= 5 && 3 * read.bases >= 2 * read.letters ? SITE : WORD;
  }

  private static Look ofResidues(String cell, String pattern) {
    if (!isUpperCase(cell.replace('x', 'X'))) {
      return isWord(cell) ? LABEL : WORD;
    }
    for (int i = 0; i < RARE_RESIDUES.length(); i++) {
      if (pattern.indexOf(RARE_RESIDUES.charAt(i)) >= 0) {
        return WORD;
      }
    }
    return cell.length() >= 7 ? OLIGO : cell.length() >= 3 ? SITE : WORD;
  }

  private static boolean isWord(String cell) {
    return isCapitalised(cell) || ColumnHeading.of(cell).isKnown();
  }

  /** As in Name, or in My list. */
  static boolean isCapitalised(String cell) {
    return cell.length() > 1
        && Character.isUpperCase(cell.charAt(0))
        && Character.isLowerCase(cell.charAt(1))
        && (cell.indexOf(' ') > 0 || isLowerCase(cell.substring(1)));
  }

  static boolean isUpperCase(String text) {
    return text.equals(text.toUpperCase(Locale.ROOT));
  }

  static boolean isLowerCase(String text) {
    return text.equals(text.toLowerCase(Locale.ROOT));
  }

  /** A, C, G, T, U and N, in either case. */
  static int countBases(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      count += c < 0x80 && (Dna.id((byte) c) != Dna.OTHER || (c | 0x20) == 'n') ? 1 : 0;
    }
    return count;
  }
}
