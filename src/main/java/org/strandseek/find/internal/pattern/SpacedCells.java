package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/** Splits a line at its blanks, except those that only group the letters of one sequence. */
final class SpacedCells {
  /** The one word beside a sequence that is both common and shaped like a codon. */
  private static final String PURIFICATION = "STD";

  private SpacedCells() {}

  /** Throws IllegalArgumentException if a word may or may not belong to a sequence. */
  static List<String> split(String line, Symbols symbols) {
    List<String> words = new ArrayList<>(4);
    for (int from = 0, to = 0; from < line.length(); from = to + 1) {
      for (to = from; to < line.length() && !Typography.isBlank(line.charAt(to)); ) {
        to++;
      }
      if (to > from) {
        words.add(line.substring(from, to));
      }
    }
    for (int first = 0; first + 1 < words.size(); first++) {
      int last = Math.max(endOfMarked(words, first), endOfGroups(words, first, symbols));
      if (last > first + 1) {
        words.set(first, String.join(" ", words.subList(first, last)));
        words.subList(first + 1, last).clear();
      }
    }
    return words;
  }

  /** From 5' to 3'. */
  private static int endOfMarked(List<String> words, int first) {
    if (words.get(first).charAt(0) == '5'
        && Typography.simplify(words.get(first)).startsWith("5'")) {
      for (int last = first; last < words.size(); last++) {
        if (Typography.simplify(words.get(last)).endsWith("3'")) {
          return last + 1;
        }
      }
    }
    return first;
  }

  /**
   * Codons, or blocks of five or ten, with a shorter one at the end. Two blocks may as well be two
   * columns, so it takes three.
   */
  private static int endOfGroups(List<String> words, int first, Symbols symbols) {
    if (symbols.alphabet() != Alphabet.DNA
        || words.get(first).length() > 30
        || words.get(first).equals(PURIFICATION)) {
      return first;
    }
    int size = lettersAtEnd(words.get(first), symbols);
    int last = first + 1;
    int previous = size;
    for (;
        (size == 3 || size == 5 || size == 10) && last < words.size() && previous == size;
        last++) {
      previous = lettersAtStart(words.get(last), symbols);
      if (previous == 0 || previous > size || words.get(last).equals(PURIFICATION)) {
        break;
      }
    }
    if (last - first < (size == 3 ? 2 : 3)) {
      return first;
    }
    String word = words.get(first);
    if (first == 0 && word.length() == size && Look.countBases(word) < size) {
      throw new IllegalArgumentException(
          Utf8.quote(word)
              + " could be a name or the first bases; put a tab after a name, and no blanks in a"
              + " sequence");
    }
    return last;
  }

  /** The length of a word of letters, not counting a modification before them; else 0. */
  private static int lettersAtEnd(String word, Symbols symbols) {
    return length(word.startsWith("/") ? word.substring(word.lastIndexOf('/') + 1) : word, symbols);
  }

  private static int lettersAtStart(String word, Symbols symbols) {
    return length(word.endsWith("/") ? word.substring(0, word.indexOf('/')) : word, symbols);
  }

  private static int length(String letters, Symbols symbols) {
    return Notation.isLetters(letters.replace('I', 'N'), symbols) ? letters.length() : 0;
  }
}
