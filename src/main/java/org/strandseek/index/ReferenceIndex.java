package org.strandseek.index;

import java.io.IOException;
import java.nio.file.Path;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.index.internal.ReferenceReader;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.index.internal.SeedSorter;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.output.OutputFile;

/** A reference's contigs and the table of their hashes. Immutable, so threads share it. */
public final class ReferenceIndex {
  private final SeedIndex seeds;

  private ReferenceIndex(SeedIndex seeds) {
    this.seeds = seeds;
  }

  /**
   * Maps an index file and checks it, or reads a sequence file and indexes it in memory, which
   * takes about 4 bytes of heap for each base. Empty contigs are skipped with a warning.
   *
   * @throws InputException if an index file is damaged or from a newer version, or if SAM could not
   *     hold a contig's name or length
   */
  public static ReferenceIndex of(Source source, Execution execution) throws IOException {
    return new ReferenceIndex(
        IndexFile.isIndex(source)
            ? IndexFile.open(source, true, execution)
            : SeedSorter.sort(ReferenceReader.read(source, execution), execution.threads()));
  }

  /** Writes the index file. It appears whole or not at all. */
  public void write(Path file) throws IOException {
    try (OutputFile output = OutputFile.open(file)) {
      IndexFile.write(seeds, output.stream());
      output.commit();
    }
  }

  /** For strandseek's own packages; not part of the API. */
  public SeedIndex internal() {
    return seeds;
  }
}
