package org.strandseek.compare.internal.match;

import java.io.IOException;
import org.strandseek.edit.internal.Span;

/**
 * Finds the maximal exact matches between two arrays, by plain equality of bytes. The second, the
 * target, holds B and then its reverse complement, with 0 for every letter that matches nothing.
 */
public interface MatchEngine {
  /**
   * Makes an engine. {@code chance} is the length up to which the two share stretches by chance.
   */
  interface Maker {
    MatchEngine make(Span a, byte[] target, int chance, int threads);
  }

  /** Takes matches by ascending start in A, as indexes into its span; false ends the search. */
  interface Sink {
    boolean accept(int a, int target, int length) throws IOException;
  }

  /** The length of the longest match. */
  int longest() throws IOException;

  /**
   * Finds those of at least a length. With {@code uniqueOnly}, it may instead give just those whose
   * letters occur once in the target.
   */
  void find(int minLength, boolean uniqueOnly, Sink sink) throws IOException;
}
