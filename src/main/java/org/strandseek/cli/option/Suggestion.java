package org.strandseek.cli.option;

import java.util.Collection;
import org.strandseek.edit.internal.Myers;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/** Suggests what a mistyped word may have meant. */
public final class Suggestion {
  private Suggestion() {}

  /** Returns {@code "; did you mean ...?"} with the nearest known word, or "" if none is near. */
  public static String suggest(String typed, String prefix, Collection<String> known) {
    byte[] word = Utf8.encode(typed);
    if (word.length == 0) {
      return "";
    }
    Myers myers = new Myers(Symbols.of(Alphabet.TEXT, true));
    myers.compile(word, 0, 1, word.length);
    String nearest = null;
    int fewest = Math.min(3, word.length / 2) + 1;
    for (String candidate : known) {
      byte[] letters = Utf8.encode(candidate);
      int[] distances = new int[letters.length + 1];
      myers.prefixDistances(letters, 0, 1, letters.length, fewest, distances);
      boolean abbreviates = word.length > 1 && candidate.startsWith(typed);
      int edits = Math.min(distances[letters.length], abbreviates ? 1 : Integer.MAX_VALUE);
      if (edits < fewest) {
        fewest = edits;
        nearest = candidate;
      }
    }
    return nearest == null ? "" : "; did you mean " + prefix + nearest + "?";
  }
}
