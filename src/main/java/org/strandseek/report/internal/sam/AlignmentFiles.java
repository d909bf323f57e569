package org.strandseek.report.internal.sam;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.codec.BgzfOutputStream;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.BamRecord;
import org.strandseek.report.internal.cram.CramFormat;
import org.strandseek.report.internal.cram.CramWriter;

/**
 * Makes the writer for a format. Unsorted SAM is written directly. For all else the threads encode
 * records as BAM: those bytes are what is sorted, and what the other formats are made from.
 */
public final class AlignmentFiles {
  private AlignmentFiles() {}

  /** Indexes a complete file. */
  private interface Indexer {
    void write(Path file, OutputStream index) throws IOException;
  }

  private static final Indexer NO_INDEX =
      (file, index) -> {
        throw new IllegalStateException("this output has no index");
      };

  public static AlignmentWriter sam(AlignmentHeader header, boolean sorted, OutputStream out)
      throws IOException {
    header.toSam().drainTo(out);
    if (!sorted) {
      return new Writer(() -> new SamText(header, out), () -> {}, () -> {}, NO_INDEX);
    }
    Bytes text = new Bytes();
    BamRecord record = new BamRecord();
    BamTarget lines =
        (records, length) -> {
          for (int at = 0; at < length; at = record.end()) {
            record.wrap(records, at).addSam(header, text);
          }
          if (text.size() > 1 << 16) {
            text.drainTo(out);
          }
        };
    return writer(lines, true, () -> text.drainTo(out), NO_INDEX);
  }

  public static AlignmentWriter paf(Reference reference, OutputStream out) {
    return new Writer(() -> new PafText(reference.contigs(), out), () -> {}, () -> {}, NO_INDEX);
  }

  public static AlignmentWriter bam(
      AlignmentHeader header, boolean sorted, OutputStream out, int threads) throws IOException {
    OutputStream blocks = new BgzfOutputStream(out, threads);
    header.toBam().drainTo(blocks);
    return writer(
        (records, length) -> blocks.write(records, 0, length),
        sorted,
        blocks,
        (file, index) -> BamIndex.write(header, file, index));
  }

  /** Compressed BAM records alone, which make a file between a header and an end block. */
  public static AlignmentWriter bamPart(OutputStream part, int threads) {
    OutputStream blocks = BgzfOutputStream.withoutEnd(part, threads);
    return writer((records, length) -> blocks.write(records, 0, length), false, blocks, NO_INDEX);
  }

  public static AlignmentWriter cram(CramFormat format, OutputStream out, int threads)
      throws IOException {
    CramWriter cram = new CramWriter(format, out, threads);
    return writer(
        cram::write, format.sorted(), cram::finish, (file, index) -> cram.writeIndex(index));
  }

  private static AlignmentWriter writer(
      BamTarget target, boolean sorted, Closeable end, Indexer indexer) {
    if (!sorted) {
      return new Writer(() -> new BamBuffer(target), end, () -> {}, indexer);
    }
    BamSorter sorter = new BamSorter();
    return new Writer(
        () -> new BamBuffer(sorter),
        () -> {
          sorter.drainTo(target);
          end.close();
        },
        sorter,
        indexer);
  }

  private record Writer(
      Supplier<SamLine.Buffer> buffers, Closeable end, Closeable held, Indexer indexer)
      implements AlignmentWriter {
    @Override
    public SamLine.Buffer newBuffer() {
      return buffers.get();
    }

    @Override
    public void finish() throws IOException {
      end.close();
    }

    @Override
    public void writeIndex(Path file, OutputStream index) throws IOException {
      indexer.write(file, index);
    }

    @Override
    public void close() throws IOException {
      held.close();
    }
  }
}
