package org.strandseek.report.internal.sam;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;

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

  /** Begins a file with its header. Unsorted SAM, the fastest, loads no htsjdk. */
  static AlignmentWriter open(
      Format format,
      boolean sorted,
      String header,
      Reference reference,
      OutputStream out,
      int threads)
      throws IOException {
    if (format == Format.SAM) {
      new Bytes().add(header).drainTo(out);
    }
    if (format == Format.SAM && !sorted) {
      return () -> new SamText(reference, out);
    }
    return HtsWriter.open(format, sorted, header, reference, out, threads);
  }
}
