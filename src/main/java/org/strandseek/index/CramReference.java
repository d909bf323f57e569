package org.strandseek.index;

import java.util.Objects;
import org.strandseek.index.internal.CramBases;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.index.internal.ReferenceReader;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;

/**
 * The sequences that CRAM files were written against, which such files need to be read. Contigs are
 * matched by their MD5, so their names may differ, and nothing is ever downloaded. Threads share
 * it.
 */
public final class CramReference {
  private final CramBases bases;

  private CramReference(CramBases bases) {
    this.bases = bases;
  }

  /** Takes a sequence file or an index, which is read once, when a CRAM file first needs it. */
  public static CramReference of(Source sequences, Execution execution) {
    Objects.requireNonNull(execution);
    return new CramReference(
        new CramBases(
            sequences.name(),
            () ->
                IndexFile.isIndex(sequences)
                    ? IndexFile.open(sequences, false, execution).reference()
                    : ReferenceReader.read(sequences, execution)));
  }

  /** Returns the source, read with these sequences should it be CRAM. */
  public Source decoding(Source source) {
    return source.withReference(bases);
  }
}
