package org.strandseek.report.internal.cram;

import htsjdk.samtools.cram.build.CramIO;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.codec.Gzip;
import org.strandseek.io.internal.codec.OrderedTasks;
import org.strandseek.io.internal.sam.BamRecord;
import org.strandseek.io.internal.sam.LittleEndian;

/**
 * Writes BAM records as CRAM, encoding slices on several threads, and keeps what the index needs.
 *
 * <p>htsjdk's writer would not do: it puts codecs of 3.1 into 3.0, turns unsigned arrays such as ML
 * into signed ones, fetches a whole contig for each unsorted record, and indexes a base short.
 */
public final class CramWriter {
  private static final int MOST_RECORDS = 10_000;
  private static final int MOST_BYTES = 1 << 22;

  /** A sorted contig with fewer records shares its slice with the next. */
  private static final int LEAST_RECORDS = 1000;

  private final CramFormat format;
  private final OutputStream out;
  private final SliceEncoder encoder;
  private final OrderedTasks<SliceEncoder.Encoded> tasks;
  private final BamRecord record = new BamRecord();
  private final Bytes index = new Bytes();
  private long offset;
  private long recordsBefore;

  // The slice being gathered.
  private Bytes slice = new Bytes();
  private int count;
  private int lastContig;

  public CramWriter(CramFormat format, OutputStream out, int threads) throws IOException {
    this.format = format;
    this.out = out;
    this.encoder = new SliceEncoder(format);
    this.tasks = new OrderedTasks<>(threads, threads + 1, this::writeContainer);
    byte[] id = Arrays.copyOf(Utf8.encode("strandseek"), 20);
    Bytes start = new Bytes().add("CRAM\3").add(format.minorVersion()).add(id, 0, id.length);
    Bytes text = format.header().toSam();
    Bytes content = new Bytes();
    LittleEndian.add(content, text.size(), 4);
    Bytes block = new Bytes();
    CramBytes.addGzipBlock(block, CramBytes.FILE_HEADER, 0, content.add(text));
    start.add(CramBytes.container(new CramBytes.Extent(0, 0, 0), 0, 0, 0, 1, block, 0));
    offset = start.size();
    start.drainTo(out);
  }

  /** Takes whole records, end to end. */
  public void write(byte[] records, int length) throws IOException {
    for (int at = 0; at < length; at = record.end()) {
      int contig = record.wrap(records, at).contig();
      boolean leavesContig =
          format.sorted() && contig != lastContig && (contig < 0 || count >= LEAST_RECORDS);
      if (leavesContig || count == MOST_RECORDS || slice.size() >= MOST_BYTES) {
        submit();
      }
      slice.add(records, at, record.end());
      count++;
      lastContig = contig;
    }
  }

  private void submit() throws IOException {
    if (count > 0) {
      Bytes records = slice;
      long before = recordsBefore;
      tasks.submit(() -> encoder.encode(records, before));
      recordsBefore += count;
      count = 0;
      slice = new Bytes();
      slice.reserve(records.size());
    }
  }

  private void writeContainer(SliceEncoder.Encoded container) throws IOException {
    for (CramBytes.Extent extent : container.extents()) {
      index.addDecimal(extent.contig());
      for (long field :
          new long[] {
            extent.start(), extent.span(), offset, container.landmark(), container.sliceSize()
          }) {
        index.add('\t').addDecimal(field);
      }
      index.add('\n');
    }
    offset += container.bytes().size();
    container.bytes().drainTo(out);
  }

  /** Ends the file. */
  public void finish() throws IOException {
    submit();
    tasks.finish();
    out.write(CramIO.ZERO_F_EOF_MARKER);
  }

  /** Writes the .crai of a sorted file that is finished. */
  public void writeIndex(OutputStream crai) throws IOException {
    crai.write(Gzip.of(index));
  }
}
