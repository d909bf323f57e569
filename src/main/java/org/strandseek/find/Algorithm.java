package org.strandseek.find;

/** The engine of a search. All give the same hits; some cannot serve every query. */
public enum Algorithm {
  /** The cheapest for each pattern, by its length, degeneracy and errors and their number. */
  AUTO,
  /** Every window compared in turn. Not for edits. */
  NAIVE,
  /** The string-matching automaton. Exact patterns without ambiguity codes. */
  DFA,
  /** Knuth-Morris-Pratt, behind a bit-plane filter on DNA. As {@link #DFA}. */
  KMP,
  /** Boyer-Moore. As {@link #DFA}. */
  BOYER_MOORE,
  /** Rolling hashes of the patterns, or of their k + 1 pieces. */
  RABIN_KARP,
  /** One of k + 1 pieces, or two of k + 2, found exactly, and each candidate checked. */
  SPLIT,
  /** Myers's bit-vector edit distance over the whole text. */
  MYERS
}
