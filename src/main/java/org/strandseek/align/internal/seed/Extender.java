package org.strandseek.align.internal.seed;

import org.strandseek.align.internal.record.Read;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.Dna;

/**
 * Compares a read with the packed reference, 32 bases a step. Where the reference has stand-ins or
 * ends, its counts are lower bounds.
 */
public final class Extender {
  /** Up to this many edits, the diagonals of 32 bases lie within two words of the reference. */
  private static final int NARROW = 15;

  /** The top bit of each block of eight bases. */
  private static final long BLOCKS = 0x8000800080008000L;

  private final Reference reference;
  private int[] reach = new int[0];

  /** At how many places the last call of {@link #edits} could end with its fewest. */
  private int ends;

  public Extender(Reference reference) {
    this.reference = reference;
  }

  /** Nonzero in the two bits of each of 32 bases that differs, if the read starts at a position. */
  public long differences(Read read, boolean reverse, int at, long start) {
    return (read.bases(reverse, at) ^ reference.bases(start + at)) | read.unknown(reverse, at);
  }

  /** How many bases agree from {@code at} rightward, up to {@code most}. */
  private int matchRight(Read read, boolean reverse, int at, long start, int most) {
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
   * False if no alignment within {@code limit} edits can touch the diagonal. A block of eight bases
   * that holds no edit matches on a diagonal at most so far away; each other block costs an edit.
   */
  boolean mayFit(Read read, boolean reverse, long start, int limit) {
    if (limit > NARROW) {
      return true;
    }
    int spoiled = 0;
    long text = reference.bases(start - 16);
    for (int at = 0; at + 8 <= read.length() && spoiled <= limit; at += 32) {
      long next = reference.bases(start + at + 16);
      long bases = read.bases(reverse, at);
      long blocks = BLOCKS << (16 * Math.max(0, 4 - (read.length() - at) / 8));
      for (int shift = 16 - limit; shift <= 16 + limit; shift++) {
        long differences = bases ^ Dna.window(text, next, shift);
        // The sum carries into a block's top bit if any of its lower bits is set.
        blocks &= differences | ((differences & ~BLOCKS) + ~BLOCKS);
      }
      spoiled += Long.bitCount(blocks);
      text = next;
    }
    return spoiled <= limit;
  }

  /**
   * Whether a diagonal with so many mismatches is the only hit among the alignments that touch it.
   * It is, if from its start every other end costs more, and to its end no start costs less: any
   * other is then beaten by a splice of the two, or by the diagonal itself.
   */
  boolean isOnlyHit(Read read, boolean reverse, long start, int mismatches) {
    // A rival would need an edit of its own on each side of where it touches.
    return mismatches <= 1
        || (edits(read, reverse, 0, true, start, mismatches) == mismatches
            && ends == 1
            && edits(read, reverse, read.length(), false, start, mismatches - 1) == mismatches);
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
    ends = 0;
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
        ends += done == length ? 1 : 0;
        reach[middle + diagonal] = done;
        below = same;
      }
      if (ends > 0) {
        return edits;
      }
    }
    return limit + 1;
  }
}
