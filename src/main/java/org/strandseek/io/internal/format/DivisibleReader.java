package org.strandseek.io.internal.format;

/** A reader of a format whose files can be cut into parts, each for a reader of its own. */
public interface DivisibleReader extends RecordReader {
  /** A reader of the same format, for an input that holds one part after another. */
  DivisibleReader forParts(ByteInput parts);

  /** Forgets the part before. At a cut within a record, reading goes on without {@link #next}. */
  default void beginPart() {}

  /** A likely cut in some bytes from anywhere in the file, or -1. */
  int findCut(byte[] text, int length);

  /** Whether a cut before this byte is within a record. */
  boolean continuesRecord(byte first);

  /**
   * After a part has been read to its end without an error, whether a cut there is a true one,
   * given the part's last byte and that the cut at its start was.
   */
  boolean endsAtCut(byte last);
}
