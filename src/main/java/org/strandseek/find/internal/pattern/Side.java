package org.strandseek.find.internal.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The part that an oligo has in an assay or a sample, and the words for it. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Side {
  FORWARD("F", "forward", "fwd", "for", "fw", "fp", "f", "left", "sense"),
  REVERSE("R", "reverse", "rev", "rv", "rp", "r", "right", "antisense"),
  PROBE("P", "probe", "prb", "pr", "p", "taqman"),
  I7("i7", "i7", "index", "index1"),
  I5("i5", "i5", "index2");

  /** What is added to a row's name for the oligo of this side. */
  final String suffix;

  private final List<String> words;

  Side(String suffix, String... words) {
    this.suffix = suffix;
    this.words = List.of(words);
  }

  /** Its words, as alternatives of a regular expression. */
  String words() {
    return String.join("|", words);
  }

  boolean isCalled(String word) {
    return words.contains(word);
  }

  /** The side that a whole text names, as "F", "Forward:" and "reverse primer" do. */
  static Optional<Side> named(String text) {
    String word = text.toLowerCase(Locale.ROOT).replace("primer", "").replace(":", "").strip();
    for (Side side : List.of(FORWARD, REVERSE, PROBE)) {
      if (side.isCalled(word)) {
        return Optional.of(side);
      }
    }
    return Optional.empty();
  }

  /** The side before a sequence, as papers print it: {@code F: ACGT}. */
  static Optional<Side> prefix(String cell) {
    int colon = cell.indexOf(':');
    return colon < 0 ? Optional.empty() : named(cell.substring(0, colon));
  }

  static String withoutPrefix(String cell) {
    return prefix(cell).isPresent() ? Typography.trim(cell.substring(cell.indexOf(':') + 1)) : cell;
  }
}
