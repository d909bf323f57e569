package org.strandseek.io.internal.chunk;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.DivisibleReader;
import org.strandseek.io.internal.format.RawReader;
import org.strandseek.io.internal.format.RecordEcho;
import org.strandseek.io.internal.format.RecordReader;
import org.strandseek.io.internal.format.SamReader;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.io.internal.sam.ReadTags;
import org.strandseek.seq.Alphabet;

/** Gathers one source's records into chunks, whatever its format. */
public final class ChunkReader implements ChunkSource {

  /**
   * What a job needs of its chunks.
   *
   * @param context how many letters on each side a position needs beside it in its chunk
   * @param verbatim whether to keep the records' bytes, so that they can be written out again
   * @param skipsGaps whether '-' and '.' count for nothing in the context
   */
  public record Needs(
      Alphabet alphabet, Topology topology, int context, boolean verbatim, boolean skipsGaps) {
    public Needs(Alphabet alphabet, Topology topology, int context, boolean verbatim) {
      this(alphabet, topology, context, verbatim, false);
    }

    /** The letters alone, each once. */
    public static Needs letters(Alphabet alphabet) {
      return new Needs(alphabet, Topology.LINEAR, 0, false);
    }
  }

  private final Source source;
  private final Needs needs;
  private final ByteInput input;
  private final RecordReader format;
  private final RecordReader records;
  private final boolean namedBySource;
  private final @Nullable RecordEcho echo;
  private @Nullable CircularRecord circle;
  private final @Nullable SamReader sam;
  private boolean keepsQualities;
  private boolean readsComments;

  /** Whether it reads a part of a file, and so does not know its records' numbers. */
  private boolean inPart;

  // The record under way.
  private final Bytes header = new Bytes();
  private final Bytes carried = new Bytes();
  private int idEnd;
  private boolean inRecord;
  private boolean circular;
  private long number;

  /** The position of the next letter to be read, and of the first that no segment owns yet. */
  private long position;

  private long unowned;

  public ChunkReader(Source source, Needs needs, Execution execution) throws IOException {
    this(source, ByteInput.open(source, execution), needs, execution);
  }

  /** Goes on with a source that is already open. */
  public ChunkReader(Source source, ByteInput input, Needs needs, Execution execution)
      throws IOException {
    this.source = source;
    this.needs = needs;
    this.namedBySource = source.isLiteral() || needs.alphabet == Alphabet.TEXT;
    this.input = input;
    try {
      this.format =
          namedBySource
              ? new RawReader(input)
              : Sniffer.open(source, input, needs.alphabet, execution.warnings());
      this.sam = format instanceof SamReader reader ? reader : null;
      if (sam != null && needs.verbatim) {
        sam.echoAs(SamReader.Echo.FASTQ, false);
      }
      this.echo = needs.verbatim ? new RecordEcho(format, input) : null;
      this.records = echo == null ? format : echo;
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Takes records that come from no stream. */
  public ChunkReader(Source source, RecordReader records, Needs needs) {
    this(source, new ByteInput(source.name(), InputStream.nullInputStream()), records, needs);
  }

  private ChunkReader(Source source, ByteInput input, RecordReader format, Needs needs) {
    this.source = source;
    this.needs = needs;
    this.namedBySource = false;
    this.sam = null;
    this.input = input;
    this.format = format;
    this.echo = needs.verbatim ? new RecordEcho(format, input) : null;
    this.records = echo == null ? format : echo;
  }

  public Source source() {
    return source;
  }

  /** The reader below, if the source is SAM, BAM or CRAM. */
  public Optional<SamReader> sam() {
    return Optional.ofNullable(sam);
  }

  /** Has {@link #addRead} take tags from the comments of FASTA and FASTQ. */
  public void readCommentTags() {
    readsComments = true;
  }

  /** Fills a chunk to about {@code weight}, cutting a record if need be, with context repeated. */
  @Override
  public void fill(Chunk chunk, int weight) throws IOException {
    chunk.clear(source);
    do {
      // At least the context is new, or a long pattern would have the same letters read forever.
      int repeated = Math.max(needs.context, needs.skipsGaps ? carried.size() : 0);
      int most = (int) Math.max(weight - chunk.weight(), repeated + 1L);
      if (!addSegment(chunk, most)) {
        chunk.endSource();
        return;
      }
    } while (!inRecord && chunk.weight() < weight);
  }

  ByteInput input() {
    return input;
  }

  Needs needs() {
    return needs;
  }

  /** The reader below, if parts of its file can be read apart. A circle needs its far end. */
  Optional<DivisibleReader> divisibleFormat() {
    return format instanceof DivisibleReader divisible
            && format.isText()
            && needs.topology != Topology.CIRCULAR
            && !needs.skipsGaps
        ? Optional.of(divisible)
        : Optional.empty();
  }

  boolean isFastq() {
    return format instanceof DivisibleReader && format.echoFormat().equals("FASTQ");
  }

  /** A reader of a part of the file. One that begins in a record leaves room for the context. */
  ChunkReader onPart(ByteInput part, RecordReader partFormat, boolean beginsInRecord) {
    ChunkReader reader = new ChunkReader(source, part, partFormat, needs);
    reader.inPart = true;
    reader.inRecord = beginsInRecord;
    if (beginsInRecord) {
      reader.carried.reserve(2 * needs.context);
      reader.carried.setSize(2 * needs.context);
    }
    return reader;
  }

  /** Adds all that is left to a chunk; false if that would then weigh more than it may. */
  boolean fillWhole(Chunk chunk, long mostWeight) throws IOException {
    while (addSegment(chunk, Integer.MAX_VALUE)) {
      if (chunk.weight() > mostWeight + 2L * needs.context) {
        return false;
      }
    }
    return true;
  }

  /**
   * Goes on as if it had filled a chunk that holds the file's next part. Only the first and the
   * last segment change. Returns the number of records before the part.
   */
  long adopt(Chunk chunk, boolean endsInRecord) {
    Segment first = chunk.segment(0);
    Segment last = chunk.last();
    if (inRecord) {
      if (carried.size() < 2 * needs.context) {
        chunk.dropFirstLetters(2 * needs.context - carried.size());
      }
      System.arraycopy(carried.array(), 0, chunk.letters(), 0, carried.size());
      first.origin = position - carried.size();
      first.ownFrom = index(first, unowned);
      first.idFrom = chunk.headers.size();
      first.idTo = chunk.headers.add(header).size();
      carried.clear();
    }
    if (last.number > 0) {
      unowned = 0;
      header.clear();
      header.add(chunk.headers(), last.idFrom, last.idTo);
    }
    position = last.position(last.to);
    inRecord = endsInRecord;
    last.last = !endsInRecord;
    settleOwnership(chunk, last);
    number += last.number;
    return number - last.number;
  }

  /** Adds one record, whole and with its qualities, to a chunk; false at the end of the source. */
  public boolean addRead(Chunk chunk) throws IOException {
    if (!keepsQualities) {
      records.keepQualities();
      keepsQualities = true;
    }
    if (!addSegment(chunk, RecordReader.LONGEST_READ + 1)) {
      return false;
    }
    Segment segment = chunk.last();
    if (inRecord) {
      throw new InputException(
          chunk.place(segment)
              + ": is longer than the limit of "
              + RecordReader.LONGEST_READ
              + " letters for a read");
    }
    segment.flags = sam == null ? 0 : sam.flags();
    segment.nameFrom = segment.idFrom;
    segment.nameTo = MateNames.unmarkedEnd(chunk, segment);
    segment.tagsFrom = chunk.tags.size();
    if (sam != null) {
      chunk.tags.add(sam.tags());
    } else if (readsComments) {
      ReadTags.addFromComment(header.array(), idEnd, header.size(), chunk.tags);
    }
    segment.tagsTo = chunk.tags.size();
    Bytes qualities = records.qualities();
    segment.hasQualities = qualities != null && !circular;
    if (qualities != null && !circular) {
      chunk.addQualities(qualities.array(), 0, qualities.size());
    }
    return true;
  }

  private boolean addSegment(Chunk chunk, int most) throws IOException {
    if (echo != null) {
      echo.into(chunk.verbatim);
    }
    if (!inRecord && !beginRecord()) {
      return false;
    }
    Segment segment = chunk.segments().add();
    segment.number = number;
    segment.hasQualities = false;
    segment.circularLength = circular ? circle().length() : -1;
    addHeader(chunk, segment);
    segment.from = chunk.letters.size();
    segment.origin = position - carried.size();
    if (carried.size() > 0) {
      chunk.letters.add(carried);
      carried.clear();
    }
    int count = readLetters(chunk.letters, most);
    position += count;
    segment.to = chunk.letters.size();
    inRecord = count == most;
    segment.last = !inRecord;
    settleOwnership(chunk, segment);
    if (echo != null) {
      echo.pause();
      chunk.verbatimFormat = echo.echoFormat();
      segment.verbatimTo = chunk.verbatim.size();
    }
    return true;
  }

  private boolean beginRecord() throws IOException {
    header.clear();
    if (!records.next(header)) {
      return false;
    }
    number++;
    unowned = 0;
    position = 0;
    circular =
        needs.topology == Topology.CIRCULAR
            || (needs.topology == Topology.AS_DECLARED && records.isCircular());
    if (circular) {
      circle().load(records, needs.skipsGaps ? Integer.MAX_VALUE / 2 : needs.context);
      position = -circle().wrap();
    }
    return true;
  }

  private CircularRecord circle() {
    if (circle == null) {
      circle = new CircularRecord();
    }
    return circle;
  }

  /** In steps, so that the buffer grows to what a record has and not to what it might have. */
  private int readLetters(Bytes letters, int most) throws IOException {
    int total = 0;
    while (total < most) {
      int step = Math.min(most - total, Math.min(1 << 16, Math.max(1 << 8, letters.size())));
      byte[] target = letters.reserve(step);
      int count =
          circular
              ? circle().read(target, letters.size(), step)
              : records.read(target, letters.size(), step);
      letters.setSize(letters.size() + count);
      total += count;
      if (count < step) {
        break;
      }
    }
    return total;
  }

  /** A segment owns the letters whose context it has; the rest go on to the next with theirs. */
  private void settleOwnership(Chunk chunk, Segment segment) {
    long ownEnd =
        inRecord
            ? Math.max(unowned, segment.position(contextStart(chunk, segment, segment.to)))
            : position;
    if (circular) {
      ownEnd = Math.min(ownEnd, segment.circularLength);
    }
    segment.ownFrom = index(segment, unowned);
    segment.ownTo = index(segment, ownEnd);
    unowned = ownEnd;
    if (inRecord) {
      carried.add(chunk.letters.array(), contextStart(chunk, segment, segment.ownTo), segment.to);
    }
  }

  /** The index at which the context before an index begins. */
  private int contextStart(Chunk chunk, Segment segment, int index) {
    if (!needs.skipsGaps) {
      return Math.max(segment.from, index - needs.context);
    }
    int at = index;
    for (int left = needs.context; left > 0 && at > segment.from; ) {
      byte letter = chunk.letters()[--at];
      left -= letter == '-' || letter == '.' ? 0 : 1;
    }
    return at;
  }

  private static int index(Segment segment, long position) {
    return segment.from
        + (int) Math.max(0, Math.min(segment.to - segment.from, position - segment.origin));
  }

  private void addHeader(Chunk chunk, Segment segment) {
    byte[] text = header.array();
    int from = 0;
    while (from < header.size() && isBlank(text, from)) {
      from++;
    }
    int to = from;
    while (to < header.size() && !isBlank(text, to)) {
      to++;
    }
    idEnd = to;
    Bytes headers = chunk.headers;
    segment.idFrom = headers.size();
    segment.idTo =
        (namedBySource ? headers.add(source.name()) : headers.add(text, from, to)).size();
    if (segment.idFrom == segment.idTo && !inPart) {
      chunk.nameByNumber(segment);
    }
  }

  /** Also either byte of UTF-8's no-break space, which headers copied from web pages have. */
  private boolean isBlank(byte[] text, int at) {
    byte value = text[at];
    return value <= ' '
        && switch (value) {
          case ' ', '\t', '\f', 0x0B -> true;
          case (byte) 0xC2 -> at + 1 < header.size() && text[at + 1] == (byte) 0xA0;
          case (byte) 0xA0 -> at > 0 && text[at - 1] == (byte) 0xC2;
          default -> false;
        };
  }

  @Override
  public void close() throws IOException {
    try (input) {
      if (circle != null) {
        circle.close();
      }
    }
  }
}
