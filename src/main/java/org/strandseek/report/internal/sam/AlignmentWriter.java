package org.strandseek.report.internal.sam;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.strandseek.align.internal.record.SamLine;

/** Where an aligner's records go. Closing without {@link #finish} only frees what is held. */
public interface AlignmentWriter extends Closeable {
  /** The formats of alignments. */
  enum Format {
    SAM,
    BAM,
    CRAM,
    PAF
  }

  /** A buffer for one batch. */
  SamLine.Buffer newBuffer();

  /** Writes what had to wait for the last record, and the format's end. */
  void finish() throws IOException;

  /** Writes the .bai or .crai of a sorted file that is finished, and can be read at a path. */
  void writeIndex(Path file, OutputStream index) throws IOException;
}
