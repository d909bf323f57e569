package org.strandseek.io.internal.chunk;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Spool;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Letters from one source, end to end: many short records, or a piece of a long one. Reusable. */
public final class Chunk {
  /** The part of filling a chunk that can run on all threads. */
  interface Completion {
    void complete() throws IOException;
  }

  final Bytes letters = new Bytes();
  final Bytes headers = new Bytes();
  final Bytes qualities = new Bytes();
  final Bytes tags = new Bytes();
  final Spool verbatim = new Spool(1 << 22);
  String verbatimFormat = "";
  private final Segments segments = new Segments();
  private @Nullable Source source;
  private boolean endsSource;
  private @Nullable Completion completion;

  public void clear(Source source) throws IOException {
    this.source = source;
    letters.clear();
    headers.clear();
    qualities.clear();
    tags.clear();
    verbatim.close();
    segments.clear();
    endsSource = false;
  }

  void completeBy(Completion completion) {
    this.completion = completion;
  }

  /** Does what a reader of blocks has left to do, if anything. The chunk may stay empty. */
  public void complete() throws IOException {
    Completion left = completion;
    completion = null;
    if (left != null) {
      left.complete();
    }
  }

  /** Removes letters from the start of the first segment. */
  void dropFirstLetters(int count) {
    letters.dropFirst(count);
    for (int i = 0; i < size(); i++) {
      Segment segment = segments.get(i);
      segment.from = Math.max(0, segment.from - count);
      segment.to -= count;
      segment.ownFrom -= count;
      segment.ownTo -= count;
    }
  }

  /** Makes the records' numbers in a block those in the file, and names those without an ID. */
  void renumber(long recordsBefore) {
    for (int i = 0; i < size(); i++) {
      Segment segment = segments.get(i);
      segment.number += recordsBefore;
      if (segment.idFrom == segment.idTo) {
        nameByNumber(segment);
      }
    }
  }

  void nameByNumber(Segment segment) {
    segment.idFrom = headers.size();
    segment.idTo = headers.add("unnamed_" + segment.number).size();
  }

  /** Adds a segment of a linear record, whose letters and own range the caller then sets. */
  public Segment addSegment(String id, long number, long origin, int length) {
    Segment segment = segments.add();
    segment.number = number;
    segment.origin = origin;
    segment.circularLength = -1;
    segment.idFrom = headers.size();
    segment.idTo = headers.add(id).size();
    segment.from = letters.size();
    segment.to = segment.from + length;
    letters.reserve(length);
    letters.setSize(segment.to);
    return segment;
  }

  /** Gives the last segment these qualities. They stand at the same indexes as its letters. */
  void addQualities(byte[] source, int from, int to) {
    Segment segment = last();
    qualities.reserve(segment.to - qualities.size());
    qualities.setSize(segment.from);
    qualities.add(source, from, to);
  }

  /** Adds the one whole read that another chunk holds, and empties that. */
  void takeRead(Chunk other) throws IOException {
    Segment read = other.segment(0);
    Segment copy = segments.add();
    copy.number = read.number;
    copy.origin = read.origin;
    copy.circularLength = read.circularLength;
    copy.last = true;
    copy.flags = read.flags;
    copy.from = letters.size();
    copy.to = letters.add(other.letters).size();
    copy.ownFrom = copy.from + read.ownFrom;
    copy.ownTo = copy.from + read.ownTo;
    copy.idFrom = headers.size();
    copy.idTo = headers.add(other.headers).size();
    copy.nameFrom = copy.idFrom;
    copy.nameTo = copy.idFrom + read.nameTo;
    copy.tagsFrom = tags.size();
    copy.tagsTo = tags.add(other.tags).size();
    copy.hasQualities = read.hasQualities;
    if (read.hasQualities) {
      addQualities(other.qualities.array(), read.from, read.to);
    }
    other.verbatim.copyTo(0, read.verbatimTo, verbatim);
    copy.verbatimTo = verbatim.size();
    verbatimFormat = other.verbatimFormat;
    other.clear(other.source());
  }

  /** Adds a segment without letters that ends no record, in the place of a missing mate. */
  void addStandIn(long number) {
    Segment standIn = addSegment("", number, 0, 0);
    standIn.ownFrom = standIn.from;
    standIn.ownTo = standIn.from;
    standIn.last = false;
    standIn.hasQualities = false;
    standIn.verbatimTo = verbatim.size();
  }

  Segment last() {
    return segments.get(segments.size() - 1);
  }

  public void endSource() {
    endsSource = true;
  }

  /** About the memory in use, so that a million empty records also fill a chunk. */
  public long weight() {
    return (long) letters.size() + (headers.size() + (long) tags.size()) / 2 + 16L * size();
  }

  public Source source() {
    return Objects.requireNonNull(source);
  }

  /** Whether this is its source's last chunk. Every source has one, if only an empty one. */
  public boolean endsSource() {
    return endsSource;
  }

  /** The number of segments. */
  public int size() {
    return segments.size();
  }

  public Segments segments() {
    return segments;
  }

  public Segment segment(int index) {
    return segments.get(index);
  }

  /** The letters as the file has them, followed by {@link Bytes#SLACK} bytes of anything. */
  public byte[] letters() {
    return letters.array();
  }

  public int letterCount() {
    return letters.size();
  }

  public byte[] qualities() {
    return qualities.array();
  }

  /** The reads' tags, in BAM's layout. */
  public byte[] tags() {
    return tags.array();
  }

  public byte[] headers() {
    return headers.array();
  }

  /** The records' bytes as the file has them, if they were asked for. */
  public Spool verbatim() {
    return verbatim;
  }

  public String verbatimFormat() {
    return verbatimFormat;
  }

  public String id(Segment segment) {
    return Utf8.decode(headers.array(), segment.idFrom, segment.idTo);
  }

  /** Refuses the first of the letters at {@code [from, to)} that the alphabet lacks. */
  public void checkLetters(Symbols symbols, int from, int to) throws InputException {
    byte[] text = letters.array();
    for (int i = from; i < to; i++) {
      if (!symbols.allowedInText(text[i])) {
        throw illegalLetter(symbols.alphabet(), i);
      }
    }
  }

  private InputException illegalLetter(Alphabet alphabet, int index) {
    Segment segment = segments.get(segments.indexAt(index));
    long position = segment.position(index);
    if (segment.circularLength > 0) {
      position = Math.floorMod(position, segment.circularLength);
    }
    String advice = "";
    if (alphabet == Alphabet.DNA && looksLikeProtein(segment, index)) {
      advice = "; this looks like protein, for which there is --alphabet protein";
    } else if (source().isLiteral()) {
      advice = "; for any letters there is --alphabet text";
    }
    return new InputException(
        place(segment)
            + ", position "
            + (position + 1)
            + ": "
            + Utf8.describe(letters.array()[index])
            + " is not a "
            + Symbols.letterName(alphabet)
            + advice);
  }

  /** Names a record in a message. */
  public String place(Segment segment) {
    return source().name() + ", record " + segment.number + " (" + Utf8.quote(id(segment)) + ")";
  }

  /**
   * By the letters from the offending one on: all amino acids, and a fair share not nucleotides.
   */
  private boolean looksLikeProtein(Segment segment, int index) {
    Symbols protein = Symbols.of(Alphabet.PROTEIN, true);
    byte[] text = letters.array();
    int to = Math.min(segment.to, index + 200);
    int from = Math.max(segment.from, to - 200);
    int foreign = 0;
    for (int i = from; i < to; i++) {
      if (!protein.allowedInText(text[i])) {
        return false;
      }
      foreign += Dna.id(text[i]) == Dna.OTHER && (text[i] | 0x20) != 'n' ? 1 : 0;
    }
    return 4 * foreign > to - from;
  }
}
