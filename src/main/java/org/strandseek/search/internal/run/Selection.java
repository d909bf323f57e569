package org.strandseek.search.internal.run;

/**
 * Which hits are reported.
 *
 * @param best whether only the best of each motif and record are
 * @param maxHits how many of each motif are in a run, after that
 */
public record Selection(boolean best, long maxHits) {
  boolean keepsAll() {
    return !best && maxHits == Long.MAX_VALUE;
  }
}
