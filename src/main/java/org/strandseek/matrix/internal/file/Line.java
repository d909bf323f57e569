package org.strandseek.matrix.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.seq.internal.Dna;

/** A line of a matrix file as words, whatever separates them. */
final class Line {
  /** Blanks of all kinds, and what databases and spreadsheets put between and around cells. */
  private static final String SEPARATORS = "\u00A0\u202F\uFEFF\uDCA0;\"[]|";

  private final String file;
  private final long number;
  private final String text;
  private final List<String> words;

  Line(String file, long number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
    List<String> cells = split(text);
    this.words = text.indexOf(',') < 0 || hasDecimalCommas(cells) ? cells : splitAtCommas(text);
  }

  private static List<String> splitAtCommas(String text) {
    return split(text.replace(',', ' '));
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    char[] letters = text.toCharArray();
    for (int from = 0, to = 0; to <= letters.length; to++) {
      if (to == letters.length || letters[to] <= ' ' || isSeparator(letters[to])) {
        if (to > from) {
          words.add(new String(letters, from, to - from));
        }
        from = to + 1;
      }
    }
    return words;
  }

  private static boolean isSeparator(char letter) {
    return (letter < '.' || letter > '9') && SEPARATORS.indexOf(letter) >= 0;
  }

  /** Commas belong to the numbers if something else separates those. */
  private static boolean hasDecimalCommas(List<String> cells) {
    return cells.stream().filter(cell -> cell.matches("[-+]?\\d+(,\\d+)?([eE].*)?")).count() > 1
        && cells.stream().noneMatch(cell -> cell.startsWith(",") || cell.endsWith(","));
  }

  String text() {
    return text;
  }

  int size() {
    return words.size();
  }

  boolean isBlank() {
    return words.isEmpty();
  }

  boolean isComment() {
    return word(0).startsWith("#") || word(0).startsWith("```");
  }

  /** A word, or the empty string beyond the last. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  /** The text after the first occurrence of a key, without the blanks and empty cells around it. */
  String after(String key) {
    return trim(text.substring(text.indexOf(key) + key.length()));
  }

  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char letter) {
    return letter <= ' ' || ",;\"\u00A0\uFEFF".indexOf(letter) >= 0;
  }

  /** The ID of the base that a word such as {@code A}, {@code u} or {@code G:} names, if any. */
  int base(int index) {
    String word = word(index);
    boolean letter = word.length() == 1 || (word.length() == 2 && word.charAt(1) == ':');
    return letter && word.charAt(0) < 0x80 ? Dna.id((byte) word.charAt(0)) : Dna.OTHER;
  }

  /** The bases in the order of the last four words, if those name each base once. */
  Optional<int[]> baseOrder() {
    if (size() != 4 && size() != 5) {
      return Optional.empty();
    }
    int[] order = new int[4];
    int seen = 0;
    for (int i = 0; i < 4; i++) {
      order[i] = base(size() - 4 + i);
      seen |= 1 << order[i];
    }
    return seen == Dna.ALL_BASES ? Optional.of(order) : Optional.empty();
  }

  boolean isNumber(int index) {
    return parse(word(index)).isPresent();
  }

  int numberCount() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += isNumber(i) ? 1 : 0;
    }
    return count;
  }

  /** The words {@code [from, to)}, which must all be numbers. */
  double[] numbers(int from, int to) throws InputException {
    double[] numbers = new double[to - from];
    for (int i = from; i < to; i++) {
      numbers[i - from] = number(word(i));
    }
    return numbers;
  }

  double number(String word) throws InputException {
    if (word.indexOf(',') >= 0 && word.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw error(
          "the comma in "
              + Utf8.quote(word)
              + " may mark decimals or thousands; write decimals with a point, and no thousands");
    }
    OptionalDouble value = parse(word);
    if (value.isEmpty()) {
      throw error("expected a number, found " + (word.isEmpty() ? "none" : Utf8.quote(word)));
    }
    return value.getAsDouble();
  }

  /** Java's parser alone would also take NaN, hexadecimal and 1d, and is slow to start. */
  private static OptionalDouble parse(String word) {
    long whole = 0;
    int digits = 0;
    double divisor = 1;
    int point = word.indexOf('.');
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (letter >= '0' && letter <= '9') {
        whole = 10 * whole + letter - '0';
        digits++;
        divisor *= point >= 0 && i > point ? 10 : 1;
      } else if (i != point && ",-+eE\u2212".indexOf(letter) < 0) {
        return OptionalDouble.empty();
      }
    }
    if (digits == 0) {
      return OptionalDouble.empty();
    }
    // With so few digits both numbers are exact, and their quotient is the nearest double.
    if (digits == word.length() - (point < 0 ? 0 : 1) && digits < 16) {
      return OptionalDouble.of(whole / divisor);
    }
    try {
      return OptionalDouble.of(Double.parseDouble(word.replace(',', '.').replace('\u2212', '-')));
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  String message(String cause) {
    return file + ", line " + number + ": " + cause;
  }

  InputException error(String cause) {
    return new InputException(message(cause));
  }
}
