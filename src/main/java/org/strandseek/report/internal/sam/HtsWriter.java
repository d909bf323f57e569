package org.strandseek.report.internal.sam;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.CRAMFileWriter;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.util.BinaryCodec;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.align.internal.record.SamRecords;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Receiver;
import org.strandseek.io.internal.codec.BgzfOutputStream;
import org.strandseek.seq.internal.Dna;

/**
 * BAM, CRAM and sorted SAM through htsjdk. The threads encode each record as BAM; those bytes are
 * what is sorted and what a BAM file gets, and the other formats decode them again.
 */
public final class HtsWriter implements AlignmentWriter {

  /** A file's target, and what completes the file. */
  private record Destination(BamTarget records, Closeable end) {}

  private final SAMFileHeader header;
  private final Destination target;
  private final @Nullable BamSorter sorter;

  private HtsWriter(SAMFileHeader header, Destination target, @Nullable BamSorter sorter) {
    this.header = header;
    this.target = target;
    this.sorter = sorter;
  }

  static AlignmentWriter open(
      Format format,
      boolean sorted,
      String text,
      Reference reference,
      OutputStream out,
      int threads)
      throws IOException {
    SAMFileHeader header = SamRecords.header(text);
    Destination target =
        switch (format) {
          case SAM -> sam(header, out);
          case BAM -> bam(text, reference, new BgzfOutputStream(out, threads));
          case CRAM -> cram(header, reference, out);
        };
    return new HtsWriter(header, target, sorted ? new BamSorter() : null);
  }

  /** Compressed BAM records alone, which make a file between a header and an end block. */
  public static AlignmentWriter bamPart(String text, OutputStream part, int threads) {
    OutputStream out = BgzfOutputStream.withoutEnd(part, threads);
    return new HtsWriter(
        SamRecords.header(text),
        new Destination((records, length) -> out.write(records, 0, length), out),
        null);
  }

  private static Destination bam(String text, Reference reference, OutputStream out)
      throws IOException {
    writeBamHeader(text, reference, out);
    return new Destination((records, length) -> out.write(records, 0, length), out);
  }

  /** Writes what stands before the records of a BAM file, not yet compressed. */
  public static void writeBamHeader(String text, Reference reference, OutputStream out)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryCodec codec = new BinaryCodec(bytes);
    byte[] encoded = Utf8.encode(text);
    codec.writeString("BAM\1", false, false);
    codec.writeInt(encoded.length);
    codec.writeBytes(encoded);
    codec.writeInt(reference.contigs().size());
    for (Contig contig : reference.contigs()) {
      codec.writeString(contig.name(), true, true);
      codec.writeInt(contig.length());
    }
    bytes.writeTo(out);
  }

  private static Destination sam(SAMFileHeader header, OutputStream out) {
    Bytes text = new Bytes();
    return decoding(
        header,
        record -> {
          if (text.add(record.getSAMString().stripTrailing()).add('\n').size() > 1 << 16) {
            text.drainTo(out);
          }
        },
        () -> text.drainTo(out));
  }

  private static Destination cram(SAMFileHeader header, Reference reference, OutputStream out) {
    CRAMFileWriter writer =
        new CRAMFileWriter(
            new BufferedOutputStream(out, 1 << 16),
            null,
            true,
            new CramReference(reference),
            header,
            "strandseek");
    return decoding(header, writer::addAlignment, writer);
  }

  private static Destination decoding(
      SAMFileHeader header, Receiver<SAMRecord> receiver, Closeable end) {
    BAMRecordCodec codec = new BAMRecordCodec(header);
    return new Destination(
        (records, length) -> {
          codec.setInputStream(new ByteArrayInputStream(records, 0, length));
          for (SAMRecord record = codec.decode(); record != null; record = codec.decode()) {
            receiver.accept(record);
          }
        },
        end);
  }

  @Override
  public SamLine.Buffer newBuffer() {
    return new Encoder();
  }

  @Override
  public void finish() throws IOException {
    if (sorter != null) {
      sorter.drainTo(target.records);
    }
    target.end.close();
  }

  @Override
  public void close() throws IOException {
    if (sorter != null) {
      sorter.close();
    }
  }

  private final class Encoder extends OutputStream implements SamLine.Buffer {
    private final Bytes bytes = new Bytes();
    private final BAMRecordCodec codec = new BAMRecordCodec(header);

    Encoder() {
      codec.setOutputStream(this);
    }

    @Override
    public void write(int value) {
      bytes.add(value);
    }

    @Override
    public void write(byte[] source, int from, int length) {
      bytes.add(source, from, from + length);
    }

    @Override
    public void add(SamLine line) {
      int start = bytes.size();
      codec.encode(SamRecords.withoutBases(line, header));
      insertBases(line, start);
    }

    /**
     * Puts bases and qualities in. htsjdk's way with each letter takes as long as aligning does.
     */
    private void insertBases(SamLine line, int start) {
      int length = line.read.length();
      int packed = (length + 1) / 2;
      int end = bytes.size();
      byte[] record = bytes.reserve(packed + length);
      ByteBuffer fields = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
      // 36 bytes of fixed fields have the size at 0, the name's at 12, the CIGAR's at 16, the
      // read's at 20.
      int at = start + 36 + (record[start + 12] & 0xFF) + 4 * fields.getChar(start + 16);
      fields.putInt(start, end - start - 4 + packed + length).putInt(start + 20, length);
      System.arraycopy(record, at, record, at + packed + length, end - at);
      bytes.setSize(end + packed + length);
      byte[] letters = line.read.letters(line.alignment.reverse);
      for (int i = 0; i < length; i += 2) {
        // BAM's code for a letter is its set of bases.
        record[at + i / 2] =
            (byte) (Dna.bases(letters[i]) << 4 | (i + 1 < length ? Dna.bases(letters[i + 1]) : 0));
      }
      if (line.read.hasQualities()) {
        line.read.copyScores(line.alignment.reverse, record, at + packed);
      } else {
        Arrays.fill(record, at + packed, at + packed + length, (byte) -1);
      }
    }

    @Override
    public long size() {
      return bytes.size();
    }

    @Override
    public void drain() throws IOException {
      (sorter == null ? target.records : sorter).write(bytes.array(), bytes.size());
      bytes.clear();
    }
  }
}
