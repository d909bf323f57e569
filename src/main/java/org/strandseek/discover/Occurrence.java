package org.strandseek.discover;

import java.util.List;

/**
 * How often, and where, a motif occurs in one set.
 *
 * @param hits the sequences with a site
 * @param sequences all sequences of the set
 * @param positions the hits by where their best site lies, in equal steps from a sequence's start
 *     to its end; a region on the minus strand is read in its own direction
 */
public record Occurrence(int hits, int sequences, List<Integer> positions) {
  /** Copies the list. */
  public Occurrence {
    positions = List.copyOf(positions);
  }
}
