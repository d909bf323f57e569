package org.strandseek.align.internal.seed;

import org.strandseek.align.internal.record.Read;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.Dna;

/**
 * Compares a read with the packed reference, 32 bases a step. Where the reference has stand-ins or
 * ends, its counts are lower bounds.
 */
public final class Extender {
  private final Reference reference;
  private int[] reach = new int[0];

  public Extender(Reference reference) {
    this.reference = reference;
  }

  /** Nonzero in the two bits of each of 32 bases that differs, if the read starts at a position. */
  public long differences(Read read, boolean reverse, int at, long start) {
    return (read.bases(reverse, at) ^ reference.bases(start + at)) | read.unknown(reverse, at);
  }

  /** How many bases agree from {@code at} rightward, up to {@code most}. */
  int matchRight(Read read, boolean reverse, int at, long start, int most) {
    for (int done = 0; done < most; done += 32) {
      long differences = differences(read, reverse, at + done, start);
      if (differences != 0) {
        return Math.min(most, done + Long.numberOfLeadingZeros(differences) / 2);
      }
    }
    return most;
  }

  private int matchLeft(Read read, boolean reverse, int before, long start) {
    for (int done = 0; done < before; done += 32) {
      long differences = differences(read, reverse, before - done - 32, start);
      if (differences != 0) {
        return Math.min(before, done + Long.numberOfTrailingZeros(differences) / 2);
      }
    }
    return before;
  }

  int mismatches(Read read, boolean reverse, long start) {
    int count = 0;
    for (int at = 0; at < read.length(); at += 32) {
      count +=
          Long.bitCount(
              Dna.differingBases(differences(read, reverse, at, start))
                  >>> (2 * Math.max(0, at + 32 - read.length())));
    }
    return count;
  }

  /**
   * The fewest edits with which the read aligns from {@code at} to its right or left end, or {@code
   * limit + 1} if that is more. By diagonal transitions: for each number of edits, how far each
   * diagonal of the band gets, sliding along matches a word at a time.
   */
  int edits(Read read, boolean reverse, int at, boolean rightward, long start, int limit) {
    int length = rightward ? read.length() - at : at;
    if (reach.length < 2 * limit + 5) {
      reach = new int[2 * limit + 5];
    }
    int middle = limit + 2;
    reach[middle] = -1;
    for (int edits = 0; edits <= limit; edits++) {
      int unreached = -2;
      reach[middle + edits + 1] = unreached;
      if (edits > 0) {
        reach[middle - edits] = unreached;
      }
      int below = unreached;
      for (int diagonal = -edits; diagonal <= edits; diagonal++) {
        int same = reach[middle + diagonal];
        int done =
            Math.min(length, Math.max(below, 1 + Math.max(same, reach[middle + diagonal + 1])));
        done +=
            rightward
                ? matchRight(read, reverse, at + done, start + diagonal, length - done)
                : matchLeft(read, reverse, at - done, start - diagonal);
        if (done == length) {
          return edits;
        }
        reach[middle + diagonal] = done;
        below = same;
      }
    }
    return limit + 1;
  }
}
