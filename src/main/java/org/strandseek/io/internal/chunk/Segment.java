package org.strandseek.io.internal.chunk;

/**
 * The part of one record that lies in a chunk. Segments are reused, so a short read costs no
 * object. Only the readers set these fields.
 */
public final class Segment {
  /** The letters are {@code chunk.letters()[from, to)}. */
  public int from;

  public int to;

  /**
   * The letters that belong to this segment alone. Those around them are context, repeated from the
   * chunk before, for the chunk after, or from the other end of a circular record.
   */
  public int ownFrom;

  public int ownTo;

  /**
   * The position in the record, from 0, of the letter at {@code from}; negative around an origin.
   */
  public long origin;

  /** The record's number in its file, from 1. */
  public long number;

  /** The record's length if it is circular, else -1. */
  public long circularLength;

  /** Whether the record ends here. */
  public boolean last;

  /** Whether {@code chunk.qualities()[from, to)} holds its qualities. */
  public boolean hasQualities;

  /** The record's ID is {@code chunk.headers()[idFrom, idTo)}. */
  public int idFrom;

  public int idTo;

  /** Where its share of {@code chunk.verbatim()} ends; it begins where the one before ends. */
  public long verbatimTo;

  // The rest is set only for reads that are read whole.

  /** The FLAG of the SAM record that it comes from; else 0. */
  public int flags;

  /** The name that it shares with its mate is {@code chunk.headers()[nameFrom, nameTo)}. */
  public int nameFrom;

  public int nameTo;

  /** Its tags, if they were asked for, are {@code chunk.tags()[tagsFrom, tagsTo)}. */
  public int tagsFrom;

  public int tagsTo;

  /** Whether the segment at its index among the mates is a read, and not an empty stand-in. */
  public boolean hasMate;

  /** The position in the record of the letter at an index of the chunk. */
  public long position(int index) {
    return origin + index - from;
  }
}
