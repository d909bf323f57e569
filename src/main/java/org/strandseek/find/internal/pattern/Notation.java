package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.find.Motif;
import org.strandseek.find.internal.query.Template;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * How people write patterns, and the limits on them. A fault is an IllegalArgumentException with a
 * message for the user. Plain letters, as nearly all patterns are, never reach the parser.
 */
public final class Notation {
  public static final int MOST_MOTIFS = 10_000_000;

  private static final int MOST_FORMS = 100_000;
  private static final int MOST_LETTERS_IN_FORMS = 1 << 26;

  private Notation() {}

  /** A written pattern as results show it. Text has no notation, and is only checked. */
  public static String read(String name, String written, Symbols symbols) {
    if (isLetters(written, symbols) && !mayHaveSugars(written, symbols)) {
      length(name, written, symbols);
      return written;
    }
    if (symbols.alphabet() == Alphabet.DNA && isCellBarcode(written)) {
      return read(name, written.substring(0, written.indexOf('-')), symbols);
    }
    return template(name, written, symbols).spelled();
  }

  /** As 10x Genomics writes them, by the million: bases, a dash and the number of their well. */
  static boolean isCellBarcode(String written) {
    int dash = written.indexOf('-');
    int digits = written.length() - dash - 1;
    if (dash < 8 || digits < 1 || digits > 3) {
      return false;
    }
    for (int i = 0; i < written.length(); i++) {
      if (i != dash && (i < dash ? "ACGTN" : "0123456789").indexOf(written.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a pattern is letters of its alphabet and nothing else. */
  public static boolean isLetters(String pattern, Symbols symbols) {
    if (symbols.alphabet() == Alphabet.TEXT) {
      return true;
    }
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c > 0x7F || !symbols.allowedInPattern((byte) c)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayHaveSugars(String letters, Symbols symbols) {
    for (int i = 0; symbols.alphabet() == Alphabet.DNA && i + 1 < letters.length(); i++) {
      char c = letters.charAt(i);
      if (c >= 'a' && (c == 'r' || c == 'm' || c == 'd') && letters.charAt(i + 1) < 'a') {
        return true;
      }
    }
    return false;
  }

  /** The length of a pattern of letters, which must be within the limits. */
  public static int length(String name, String letters, Symbols symbols) {
    int length =
        symbols.alphabet() == Alphabet.TEXT ? Utf8.encode(letters).length : letters.length();
    checkLengths(name, length, length);
    return length;
  }

  public static Template template(String name, String written, Symbols symbols) {
    Template template;
    try {
      template = NotationParser.parse(Marks.strip(written, symbols.alphabet()), symbols);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(about(name) + e.getMessage(), e);
    }
    checkLengths(name, template.shortest(), template.longest());
    double letters = template.choices() * (template.shortest() + template.longest()) / 2;
    if (template.choices() > MOST_FORMS || letters > MOST_LETTERS_IN_FORMS) {
      throw new IllegalArgumentException(
          about(name) + "has too many combinations of lengths; narrow its ranges, or split it");
    }
    if (template.classes().size() > Symbols.MOST_CLASSES) {
      throw new IllegalArgumentException(
          about(name) + "has more different classes than the limit of " + Symbols.MOST_CLASSES);
    }
    return template;
  }

  private static void checkLengths(String name, long shortest, long longest) {
    if (shortest == 0) {
      throw new IllegalArgumentException(
          about(name) + (longest == 0 ? "is empty" : "may be empty"));
    }
    if (longest > Motif.MAX_LENGTH) {
      throw new IllegalArgumentException(
          about(name) + "has " + longest + " letters; the limit is " + Motif.MAX_LENGTH);
    }
  }

  private static String about(String name) {
    return "pattern " + Utf8.quote(name) + " ";
  }

  /** A pattern's last letters, or all if it has no more. They must be the same in all its forms. */
  public static String lastLetters(String pattern, int count, Symbols symbols) {
    if (isLetters(pattern, symbols)) {
      return pattern.substring(Math.max(0, pattern.length() - count));
    }
    Template template = template(pattern, pattern, symbols);
    if (template.longest() <= count) {
      return template.spelled();
    }
    List<String> ends =
        template.forms(symbols).stream()
            .map(form -> form.substring(Math.max(0, form.length() - count)))
            .distinct()
            .toList();
    if (ends.size() > 1 || template.isAnchored()) {
      throw new IllegalArgumentException(
          about(pattern)
              + "has a spacer or an anchor within reach of its last "
              + count
              + " letters");
    }
    return ends.get(0);
  }

  /** Parts a list at the commas outside brackets. An item may stand in double quotes. */
  public static List<String> items(String list) {
    List<String> items = new ArrayList<>();
    int from = 0;
    int depth = 0;
    for (int at = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : ',';
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (at == list.length() || (c == ',' && depth == 0)) {
        String item = Typography.trim(list.substring(from, at));
        boolean quoted = item.length() > 1 && item.startsWith("\"") && item.endsWith("\"");
        items.add(quoted ? item.substring(1, item.length() - 1) : item);
        from = at + 1;
      }
    }
    return items;
  }
}
