package org.strandseek.report.internal.sam;

import htsjdk.samtools.BAMIndexer;
import htsjdk.samtools.CRAMCRAIIndexer;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.seekablestream.SeekablePathStream;
import htsjdk.samtools.seekablestream.SeekableStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** The .bai or .crai of a sorted file, made by htsjdk. */
public final class AlignmentIndex {
  /** The bins of a .bai end here. */
  public static final int LONGEST_BAI_CONTIG = 1 << 29;

  private AlignmentIndex() {}

  public static void write(AlignmentWriter.Format format, Path sorted, OutputStream out)
      throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    if (format == AlignmentWriter.Format.CRAM) {
      try (SeekableStream in = new SeekablePathStream(sorted)) {
        CRAMCRAIIndexer.writeIndex(in, buffered);
      }
    } else {
      SamReaderFactory factory =
          SamReaderFactory.makeDefault()
              .enable(SamReaderFactory.Option.INCLUDE_SOURCE_IN_RECORDS)
              .validationStringency(ValidationStringency.SILENT);
      try (SamReader reader = factory.open(sorted)) {
        BAMIndexer indexer = new BAMIndexer(buffered, reader.getFileHeader());
        for (SAMRecord record : reader) {
          indexer.processAlignment(record);
        }
        indexer.finish();
      }
    }
    buffered.close();
  }
}
