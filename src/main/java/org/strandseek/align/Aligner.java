package org.strandseek.align;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.pair.InsertRange;
import org.strandseek.align.internal.record.ReadGroup;
import org.strandseek.align.internal.record.SamHeader;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.align.internal.record.SamRecords;
import org.strandseek.align.internal.run.AlignRun;
import org.strandseek.align.internal.run.AlignSettings;
import org.strandseek.align.internal.run.OneRead;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Spare;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.io.internal.sam.HtsHeader;

/**
 * Aligns reads to a reference and gives htsjdk's records. Every end-to-end placement within the
 * budget of edits is found, on both strands. Immutable, so threads share it.
 */
public final class Aligner {
  /**
   * The most letters in a read that the guarantee covers. A longer one is aligned at best effort.
   */
  public static final int MAX_READ_LENGTH = AlignSettings.LONGEST_SHORT_READ;

  private final SeedIndex index;
  private final AlignSettings settings;
  private final Spare<OneRead> spare = new Spare<>();

  /** Made when it is first needed, since the command loads no htsjdk for SAM or BAM. */
  private volatile @Nullable SAMFileHeader sharedHeader;

  private Aligner(SeedIndex index, AlignSettings settings) {
    this.index = index;
    this.settings = settings;
  }

  /** Begins an aligner with a budget of 5% of a read's length, reporting the best placement. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the header that the records refer to, but for any read groups of their input. */
  public SAMFileHeader header() {
    ReadGroup group = settings.readGroup();
    return header(group == null ? List.of() : List.of(group.line()));
  }

  private SAMFileHeader header(Collection<String> groups) {
    return HtsHeader.of(SamHeader.of(index.reference(), false, groups, null));
  }

  private SAMFileHeader sharedHeader() {
    SAMFileHeader header = sharedHeader;
    if (header == null) {
      header = header();
      sharedHeader = header;
    }
    return header;
  }

  /**
   * Aligns one read on the calling thread. The primary record, which may be unmapped, comes first.
   *
   * @throws IllegalArgumentException if the name or the letters are not those of a read
   */
  public List<SAMRecord> align(String name, CharSequence letters) {
    List<SAMRecord> records = new ArrayList<>();
    Source read = Source.literal(name, letters);
    OneRead buffers = spare.take(() -> new OneRead(index, settings));
    Failures.inMemory(() -> buffers.align(read, new Collector(sharedHeader(), records::add)));
    spare.giveBack(buffers);
    return records;
  }

  /** Aligns reads, and passes their records on in the order of the input. */
  public void align(Reads reads, Execution execution, Receiver<SAMRecord> receiver)
      throws IOException {
    try (Run run = open(List.of(Lane.of(reads)), execution)) {
      run.align(receiver);
    }
  }

  /**
   * Opens lanes for aligning, which reads their headers. CRAM that has no reference of its own is
   * read with this aligner's.
   */
  public Run open(List<Lane> lanes, Execution execution) throws IOException {
    Objects.requireNonNull(execution);
    return new Run(
        new AlignRun(index, settings, lanes.stream().map(Lane::internal).toList(), execution));
  }

  /** Lanes that are ready to be aligned, once. */
  public final class Run implements Closeable {
    private final AlignRun run;

    private Run(AlignRun run) {
      this.run = run;
    }

    /** Returns the header that the records refer to, with the read groups of all lanes. */
    public SAMFileHeader header() {
      return Aligner.this.header(run.groups());
    }

    /** Aligns the lanes in turn, and passes their records on in the order of the input. */
    public AlignTotals align(Receiver<SAMRecord> receiver) throws IOException {
      Objects.requireNonNull(receiver);
      SAMFileHeader header = header();
      return run.run(() -> new Collector(header, receiver));
    }

    /** For strandseek's own packages; not part of the API. */
    public AlignRun internal() {
      return run;
    }

    @Override
    public void close() throws IOException {
      run.close();
    }
  }

  private static final class Collector implements SamLine.Buffer {
    private final SAMFileHeader header;
    private final Receiver<SAMRecord> receiver;
    private final List<SAMRecord> records = new ArrayList<>();
    private long bytes;

    Collector(SAMFileHeader header, Receiver<SAMRecord> receiver) {
      this.header = header;
      this.receiver = receiver;
    }

    @Override
    public void add(SamLine line) {
      records.add(SamRecords.record(line, header));
      bytes += 600 + 2L * line.read.length();
    }

    @Override
    public long size() {
      return bytes;
    }

    @Override
    public void drain() throws IOException {
      for (SAMRecord record : records) {
        receiver.accept(record);
      }
      records.clear();
      bytes = 0;
      receiver.flush();
    }
  }

  /** The settings of an aligner. A method given a wrong value throws IllegalArgumentException. */
  public static final class Builder {
    private int edits = -1;
    private double errorRate = 0.05;
    private Placements placements = Placements.BEST;
    private int maxHits = Integer.MAX_VALUE;
    private boolean endToEnd;
    private boolean eqx;
    private boolean split;
    private boolean allLong;
    private @Nullable Orientation orientation;
    private @Nullable InsertRange insert;
    private @Nullable ReadGroup readGroup;

    private Builder() {}

    /** Sets the budget to a number of edits. */
    public Builder edits(int most) {
      Failures.require(most >= 0, "the edits allowed must not be negative");
      edits = most;
      return this;
    }

    /** Sets the budget to a share of each read's length, rounded down. */
    public Builder errorRate(double rate) {
      Failures.require(
          rate >= 0 && rate < 1, "the error rate must be at least 0 and below 1, as 0.05 for 5%");
      edits = -1;
      errorRate = rate;
      return this;
    }

    /** Sets which placements are reported. */
    public Builder placements(Placements placements) {
      this.placements = Objects.requireNonNull(placements);
      return this;
    }

    /** Reports at most this many records for a read; if it has more, they carry XT:i:1. */
    public Builder maxHits(int most) {
      Failures.require(most >= 1, "the most hits must be at least 1");
      maxHits = most;
      return this;
    }

    /** Never clips: a read without a placement stays unmapped. */
    public Builder endToEnd() {
      endToEnd = true;
      return this;
    }

    /** Writes = and X instead of M. */
    public Builder eqx() {
      eqx = true;
      return this;
    }

    /** Adds supplementary records, with SA tags, for the other parts of a chimeric read. */
    public Builder split() {
      split = true;
      return this;
    }

    /**
     * Aligns every read as one of over {@link #MAX_READ_LENGTH} letters is: at best effort, by
     * chains of seeds, with scores that suit its own errors. Implies {@link #split}.
     */
    public Builder longReads() {
      allLong = true;
      return this;
    }

    /** Takes pairs in this orientation as proper, instead of learning it from the first pairs. */
    public Builder orientation(Orientation orientation) {
      this.orientation = Objects.requireNonNull(orientation);
      return this;
    }

    /** Takes pairs within four standard deviations as proper, instead of estimating the range. */
    public Builder insertSize(double mean, double standardDeviation) {
      Failures.require(
          mean >= 1
              && standardDeviation >= 0
              && mean + 4 * standardDeviation <= InsertRange.LARGEST,
          "the insert size must be positive, and with four standard deviations at most "
              + InsertRange.LARGEST);
      insert =
          new InsertRange(
              (int) Math.max(1, mean - 4 * standardDeviation),
              (int) (mean + 4 * standardDeviation));
      return this;
    }

    /**
     * Puts all reads in one group: an @RG line with tabs or {@code \t}, or just a sample's name.
     */
    public Builder readGroup(String line) {
      readGroup = ReadGroup.parse(line);
      return this;
    }

    /** Returns an aligner for a reference. */
    public Aligner build(ReferenceIndex index) {
      return new Aligner(index.internal(), internal());
    }

    /** For strandseek's own packages; not part of the API. */
    public AlignSettings internal() {
      Failures.require(!allLong || !endToEnd, "long reads cannot be placed end to end");
      return new AlignSettings(
          edits,
          errorRate,
          placements,
          maxHits,
          endToEnd,
          eqx,
          split || allLong,
          allLong,
          orientation,
          insert,
          readGroup);
    }
  }
}
