package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.BamRecord;
import org.strandseek.io.internal.sam.LittleEndian;

/** Records in BAM's layout: those of a BAM file, or those that CRAM is decoded to. */
final class BamEntries implements SamEntries {
  /** Adds the next record to an empty buffer; false at the end. */
  interface Feed {
    boolean next(Bytes record) throws IOException;
  }

  private final String place;
  private final AlignmentHeader header;
  private final Feed feed;
  private final Bytes bytes = new Bytes();
  private final BamRecord record = new BamRecord();
  private long number;

  /** {@code place} names a record in messages, when followed by its number. */
  BamEntries(String place, AlignmentHeader header, Feed feed) {
    this.place = place;
    this.header = header;
    this.feed = feed;
  }

  static BamEntries ofBam(ByteInput input) throws IOException {
    AlignmentHeader header;
    try {
      take(input, 4, new Bytes());
      String text = takeString(input);
      List<AlignmentHeader.Entry> contigs = new ArrayList<>();
      for (long left = takeNumber(input); left > 0; left--) {
        contigs.add(
            new AlignmentHeader.Entry(
                takeString(input), (int) takeNumber(input), Optional.empty()));
      }
      header = new AlignmentHeader(text, contigs);
    } catch (IllegalArgumentException e) {
      throw new InputException(input.name() + ": the BAM header is cut short", e);
    }
    return new BamEntries(input.name() + ", BAM record ", header, out -> takeRecord(input, out));
  }

  private static boolean takeRecord(ByteInput input, Bytes out) throws IOException {
    if (input.peek() < 0) {
      return false;
    }
    long size = takeNumber(input);
    if (size > LARGEST_RECORD) {
      throw new IllegalArgumentException(
          "it is damaged or larger than the limit of " + LARGEST_RECORD + " bytes");
    }
    LittleEndian.add(out, size, 4);
    take(input, size, out);
    return true;
  }

  private static long takeNumber(ByteInput input) throws IOException {
    Failures.require(input.ensure(4) >= 4, "the data ends within a number");
    input.position += 4;
    return LittleEndian.unsigned(input.buffer, input.position - 4, 4);
  }

  /** Without the zeros that end or pad it. */
  private static String takeString(ByteInput input) throws IOException {
    Bytes text = new Bytes();
    take(input, takeNumber(input), text);
    while (text.size() > 0 && text.array()[text.size() - 1] == 0) {
      text.setSize(text.size() - 1);
    }
    return text.toString();
  }

  /** Grows the buffer only as the data comes, since a damaged count may be huge. */
  private static void take(ByteInput input, long count, Bytes out) throws IOException {
    for (long left = count; left > 0; ) {
      int step = (int) Math.min(left, input.ensure(1));
      Failures.require(step > 0, "the data ends within it");
      out.add(input.buffer, input.position, input.position + step);
      input.position += step;
      left -= step;
    }
  }

  @Override
  public AlignmentHeader header() {
    return header;
  }

  @Override
  public boolean next() throws IOException {
    number++;
    bytes.clear();
    if (!feed.next(bytes)) {
      return false;
    }
    record.wrap(bytes.array(), 0);
    return true;
  }

  @Override
  public int flags() {
    return record.flags();
  }

  @Override
  public boolean isHardClipped() {
    int count = record.operations();
    return count > 0 && (record.operation(0) == 'H' || record.operation(count - 1) == 'H');
  }

  @Override
  public void addName(Bytes out) {
    record.addName(out);
  }

  @Override
  public void addLetters(Bytes out) {
    record.addLetters(out);
  }

  @Override
  public void addQualities(Bytes out) {
    record.addQualities(out);
  }

  @Override
  public void addTags(Bytes out) {
    record.addTags(out);
  }

  @Override
  public void addSam(Bytes out) {
    record.addSam(header, out);
  }

  @Override
  public void addBam(Bytes out) {
    out.add(bytes);
  }

  @Override
  public InputException broken(String cause) {
    return new InputException(place + number + ": is cut short or broken (" + cause + ")");
  }
}
