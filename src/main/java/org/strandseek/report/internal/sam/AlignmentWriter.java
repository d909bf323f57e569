package org.strandseek.report.internal.sam;

import java.io.Closeable;
import java.io.IOException;
import org.strandseek.align.internal.record.SamLine;

/** Where an aligner's records go. Closing without {@link #finish} only frees what is held. */
public interface AlignmentWriter extends Closeable {
  /** The formats of alignments. */
  enum Format {
    SAM,
    BAM,
    CRAM
  }

  /** A buffer for one batch. */
  SamLine.Buffer newBuffer();

  /** Writes what had to wait for the last record, and the format's end. */
  default void finish() throws IOException {}

  @Override
  default void close() throws IOException {}
}
