package org.strandseek.io.internal.format;

import java.io.IOException;
import org.strandseek.internal.Bytes;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.sam.AlignmentHeader;

/**
 * The records of a SAM, BAM or CRAM file in turn, as they are stored. A method that finds its field
 * broken throws IllegalArgumentException, which {@link #broken} then places.
 */
interface SamEntries {
  /** Room for the longest read with its qualities and some tags. */
  int LARGEST_RECORD = 3 * RecordReader.LONGEST_READ;

  AlignmentHeader header();

  /** Moves to the next record; false at the end. */
  boolean next() throws IOException;

  int flags();

  boolean isHardClipped();

  void addName(Bytes out);

  void addLetters(Bytes out);

  /** Adds the qualities as Phred+33, if there are any. */
  void addQualities(Bytes out);

  /** Adds the tags in BAM's layout. */
  void addTags(Bytes out);

  void addSam(Bytes out);

  void addBam(Bytes out);

  InputException broken(String cause);
}
