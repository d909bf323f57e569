package org.strandseek.report.internal.sam;

import htsjdk.samtools.BAMFileSpan;
import htsjdk.samtools.BAMIndexer;
import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.Chunk;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileSource;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.samtools.util.zip.InflaterFactory;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Inflater;
import org.strandseek.io.internal.codec.NativeCode;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.HtsHeader;

/** The .bai of a sorted BAM file, made by htsjdk. */
public final class BamIndex {
  /** The bins of a .bai end here. */
  public static final int LONGEST_CONTIG = 1 << 29;

  private BamIndex() {}

  /** Passes over the file's header, which is known, and whose names htsjdk might refuse. */
  static void write(AlignmentHeader header, Path file, OutputStream out) throws IOException {
    SAMFileHeader parsed = HtsHeader.of(header);
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    BAMIndexer indexer = new BAMIndexer(buffered, parsed);
    try (BlockCompressedInputStream in =
        new BlockCompressedInputStream(Files.newInputStream(file), new Inflaters())) {
      in.skipNBytes(header.toBam().size());
      BAMRecordCodec codec = new BAMRecordCodec(parsed);
      codec.setInputStream(in);
      long start = in.getFilePointer();
      for (SAMRecord record = codec.decode(); record != null; record = codec.decode()) {
        long end = in.getFilePointer();
        record.setValidationStringency(ValidationStringency.SILENT);
        record.setFileSource(new SAMFileSource(null, new BAMFileSpan(new Chunk(start, end))));
        indexer.processAlignment(record);
        start = end;
      }
    }
    indexer.finish();
    buffered.close();
  }

  private static final class Inflaters extends InflaterFactory {
    @Override
    public Inflater makeInflater(boolean gzipCompatible) {
      return NativeCode.canLoad()
          ? super.makeInflater(gzipCompatible)
          : new Inflater(gzipCompatible);
    }
  }
}
