package org.strandseek.find;

import java.util.Objects;

/**
 * A named pattern.
 *
 * @param name what results call it; need not be unique
 * @param sequence its letters, 5' to 3' or N- to C-terminal, or a pattern in the notation of {@link
 *     Motifs#parse}; for text, what its UTF-8 bytes spell
 */
public record Motif(String name, String sequence) {
  /** The most letters in a pattern. */
  public static final int MAX_LENGTH = 10_000;

  /** Refuses nulls. The letters are checked when a search is built, against its alphabet. */
  public Motif {
    Objects.requireNonNull(name);
    Objects.requireNonNull(sequence);
  }

  /** Returns a motif that is named by its own letters. */
  public static Motif of(String sequence) {
    return new Motif(sequence, sequence);
  }
}
