package org.strandseek.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import htsjdk.samtools.BAMRecord;
import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.ValidationStringency;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Words;
import org.strandseek.io.InputException;
import org.strandseek.seq.internal.Dna;

/**
 * The reads of a SAM or BAM file, decoded by htsjdk: primary records only, turned back to the
 * direction in which they were sequenced. Where they were placed does not matter here, so the
 * header is passed over.
 */
final class SamReader implements RecordReader {
  /** Room for the longest read with its qualities and some tags. */
  private static final int LARGEST_RECORD = 3 * RecordReader.LONGEST_READ;

  private interface Records {
    @Nullable SAMRecord next() throws IOException;
  }

  /** Drops the contigs' numbers, which htsjdk could not resolve without the header. */
  private static final class Unplaced extends DefaultSAMRecordFactory {
    @Override
    public BAMRecord createBAMRecord(
        SAMFileHeader header,
        int contig,
        int start,
        short nameLength,
        short quality,
        int bin,
        int cigarLength,
        int flags,
        int readLength,
        int mateContig,
        int mateStart,
        int insertSize,
        byte[] rest) {
      return super.createBAMRecord(
          header,
          -1,
          start,
          nameLength,
          quality,
          bin,
          cigarLength,
          flags,
          readLength,
          -1,
          mateStart,
          insertSize,
          rest);
    }
  }

  private final Records records;
  private final Bytes qualities = new Bytes();
  private byte[] letters = new byte[0];
  private int position;
  private int mate;

  private SamReader(Records records) {
    this.records = records;
  }

  static RecordReader ofSam(ByteInput input) {
    SAMLineParser parser =
        new SAMLineParser(
            new DefaultSAMRecordFactory(),
            ValidationStringency.SILENT,
            new SAMFileHeader(),
            null,
            null);
    Bytes line = new Bytes();
    return new SamReader(
        () -> {
          while (input.skipSpace() == '@') {
            input.skipLine();
          }
          long number = input.line;
          line.clear();
          if (!input.readLine(line, LARGEST_RECORD)) {
            return null;
          }
          String text = new String(line.array(), 0, line.size(), ISO_8859_1);
          try {
            return checked(parser.parseLine(text));
          } catch (RuntimeException e) {
            String reason = Failures.reason(e).lines().findFirst().orElse("");
            throw input.error(number, "the SAM record is cut short or broken (" + reason + ")");
          }
        });
  }

  static RecordReader ofBam(ByteInput input) throws IOException {
    InputStream stream = input.asStream();
    try {
      // The magic number and the text, then each contig's name and length.
      stream.skipNBytes(4);
      stream.skipNBytes(takeInt(input));
      for (long contigs = takeInt(input); contigs > 0; contigs--) {
        stream.skipNBytes(takeInt(input) + 4);
      }
    } catch (EOFException e) {
      throw new InputException(input.name() + ": the BAM header is cut short", e);
    }
    BAMRecordCodec codec = new BAMRecordCodec(null, new Unplaced());
    codec.setInputStream(stream);
    long[] number = {0};
    return new SamReader(
        () -> {
          if (input.peek() < 0) {
            return null;
          }
          String record = input.name() + ", BAM record " + ++number[0];
          try {
            if (peekInt(input) > LARGEST_RECORD) {
              throw new InputException(
                  record + ": is damaged or larger than the limit of " + LARGEST_RECORD + " bytes");
            }
            return checked(codec.decode());
          } catch (EOFException | RuntimeException e) {
            if (e.getCause() instanceof InputException below) {
              throw below;
            }
            throw new InputException(
                record + ": is cut short or broken (" + Failures.reason(e) + ")", e);
          }
        });
  }

  private static long peekInt(ByteInput input) throws IOException {
    if (input.ensure(4) < 4) {
      throw new EOFException("the data ends within a number");
    }
    return Words.get(input.buffer, input.position) & 0xFFFFFFFFL;
  }

  private static long takeInt(ByteInput input) throws IOException {
    long value = peekInt(input);
    input.position += 4;
    return value;
  }

  /** Decodes the fields that htsjdk leaves for later, while a failure can still be placed. */
  private static SAMRecord checked(SAMRecord record) {
    // The declared length comes first: htsjdk would allocate it before looking at the data.
    int length = record.getReadLength();
    if (length > LARGEST_RECORD
        || record.getReadName() == null
        || record.getReadBases().length != length) {
      throw new IllegalArgumentException("its lengths do not add up");
    }
    int qualities = record.getBaseQualities().length;
    if (qualities != 0 && qualities != length) {
      throw new IllegalArgumentException(length + " letters but " + qualities + " qualities");
    }
    return record;
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    SAMRecord record = records.next();
    while (record != null && record.isSecondaryOrSupplementary()) {
      record = records.next();
    }
    if (record == null) {
      return false;
    }
    byte[] name = record.getReadName().getBytes(ISO_8859_1);
    header.add(name, 0, name.length);
    boolean numbered =
        record.getReadPairedFlag() && record.getFirstOfPairFlag() != record.getSecondOfPairFlag();
    mate = numbered ? (record.getFirstOfPairFlag() ? 1 : 2) : 0;
    boolean reversed = record.getReadNegativeStrandFlag();
    byte[] stored = record.getReadBases();
    letters = reversed ? Dna.reverseComplement(stored, 0, stored.length) : stored;
    position = 0;
    byte[] phred = record.getBaseQualities();
    qualities.clear();
    for (int i = 0; i < phred.length; i++) {
      qualities.add(Math.min('~', '!' + (phred[reversed ? phred.length - 1 - i : i] & 0xFF)));
    }
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) {
    int count = Math.min(most, letters.length - position);
    System.arraycopy(letters, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public @Nullable Bytes qualities() {
    return qualities.size() == letters.length ? qualities : null;
  }

  @Override
  public int mate() {
    return mate;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public String echoFormat() {
    return "FASTQ";
  }
}
