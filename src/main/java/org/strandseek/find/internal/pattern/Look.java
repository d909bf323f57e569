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

  boolean isAtLeast(Look other) {
    return compareTo(other) >= 0;
  }

  /** Whether a cell is empty, or says that it is. */
  static boolean isVacant(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4 && PLACEHOLDERS.contains(cell.toUpperCase(Locale.ROOT)));
  }

  static Look of(String labelled, Symbols symbols) {
    String cell = Side.withoutPrefix(labelled);
    int bases = countBases(cell);
    boolean dna = symbols.alphabet() == Alphabet.DNA;
    if (dna && bases == cell.length() && bases >= 4) {
      return bases >= 8 ? OLIGO : SITE;
    }
    String pattern = patternOrEmpty(cell, symbols);
    if (pattern.isEmpty()) {
      return isMistyped(cell, dna) ? MISTYPED : TEXT;
    }
    String upper = cell.toUpperCase(Locale.ROOT);
    if (isVacant(cell) || (dna && SERVICES.contains(upper))) {
      return LABEL;
    }
    if (pattern.length() == 1 || isNumbered(cell)) {
      return CODE;
    }
    return dna ? ofBases(cell, pattern) : ofResidues(cell, pattern);
  }

  private static String patternOrEmpty(String cell, Symbols symbols) {
    // Most names fail here, and so never start the parser.
    boolean marked = false;
    boolean foreign = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean letter = c < 0x80 && Character.isLetter(c);
      marked |= !letter && !Character.isDigit(c) && c != ' ' && c != '_';
      foreign |=
          c == '_'
              || (letter
                  && !symbols.allowedInPattern((byte) c)
                  && c != 'I'
                  && c != 'f'
                  && c != 'i');
    }
    if (foreign && !marked) {
      return "";
    }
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

  /** A few letters and a number, and nothing else. */
  private static boolean isNumbered(String cell) {
    return Character.isDigit(cell.charAt(cell.length() - 1))
        && cell.chars().filter(Character::isLetter).count() < 8
        && cell.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == ' ' || c == '-');
  }

  private static Look ofBases(String cell, String pattern) {
    long letters = pattern.chars().filter(Character::isLetter).count();
    int bases = countBases(pattern);
    long written = cell.chars().filter(Character::isLetter).count();
    if (bases < letters && ColumnHeading.of(cell).isKnown()) {
      return LABEL;
    }
    boolean counted = cell.chars().allMatch(Character::isLetterOrDigit) && written < cell.length();
    if (isCapitalised(cell) && bases < letters) {
      return LABEL;
    }
    if (written >= (bases == letters ? 8 : 10) && 2L * bases >= letters) {
      return OLIGO;
    }
    // With a count, as in GCCN5GGC and CDKN2A, only bases and N make a site.
    return bases == letters || (!counted && letters >= 5 && 2L * bases >= letters) ? SITE : WORD;
  }

  private static Look ofResidues(String cell, String pattern) {
    String letters = cell.replace("x", "X");
    if (!letters.equals(letters.toUpperCase(Locale.ROOT))) {
      return ColumnHeading.of(cell).isKnown() || isCapitalised(cell) ? LABEL : WORD;
    }
    if (pattern.chars().anyMatch(c -> "BJOUZ".indexOf(c) >= 0) || cell.length() < 3) {
      return WORD;
    }
    return cell.length() >= 7 ? OLIGO : SITE;
  }

  /** As in Name, or in My list. */
  static boolean isCapitalised(String cell) {
    return cell.length() > 1
        && Character.isUpperCase(cell.charAt(0))
        && Character.isLowerCase(cell.charAt(1))
        && (cell.indexOf(' ') > 0 || cell.chars().skip(1).noneMatch(Character::isUpperCase));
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
