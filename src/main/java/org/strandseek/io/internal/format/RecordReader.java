package org.strandseek.io.internal.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;

/** One format's records in turn, each as a header and a stream of letters. */
public interface RecordReader {
  /** The most letters in a record that is read whole, as reads with their qualities are. */
  int LONGEST_READ = 1 << 28;

  /**
   * Moves to the next record, once the last one's letters are all read, and adds its header to
   * {@code header}. Returns false at the end of the input.
   */
  boolean next(Bytes header) throws IOException;

  /**
   * Reads {@code most} letters, or fewer if the record then ends, and returns the count. It is not
   * called again after that. {@link Bytes#SLACK} further bytes of the target may be overwritten.
   */
  int read(byte[] target, int offset, int most) throws IOException;

  /** Whether the file marks the current record as circular. */
  default boolean isCircular() {
    return false;
  }

  /** Asks for {@link #qualities} to be kept. */
  default void keepQualities() {}

  /** The Phred+33 qualities of the record just read to its end; null if it has none. */
  default @Nullable Bytes qualities() {
    return null;
  }

  /** The format in which its records are written out again. */
  default String echoFormat() {
    return "FASTA";
  }

  /** Whether the bytes taken from the input for a record are a file of that record alone. */
  default boolean isText() {
    return true;
  }
}
