package org.strandseek.report.internal.sam;

import java.io.IOException;
import java.io.OutputStream;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;

/** Picks the writer for a format. */
public final class AlignmentFiles {
  private AlignmentFiles() {}

  /** Begins a file with its header. Unsorted SAM, the fastest, loads no htsjdk. */
  public static AlignmentWriter open(
      AlignmentWriter.Format format,
      boolean sorted,
      String header,
      Reference reference,
      OutputStream out,
      int threads)
      throws IOException {
    if (format == AlignmentWriter.Format.SAM) {
      new Bytes().add(header).drainTo(out);
    }
    if (format == AlignmentWriter.Format.SAM && !sorted) {
      return () -> new SamText(reference, out);
    }
    return HtsWriter.open(format, sorted, header, reference, out, threads);
  }
}
