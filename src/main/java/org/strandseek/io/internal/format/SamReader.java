package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.ReadTags;
import org.strandseek.io.internal.sam.SamFlags;
import org.strandseek.io.internal.sam.Tags;
import org.strandseek.seq.internal.Dna;

/**
 * The reads of a SAM, BAM or CRAM file: its primary records, turned back to the direction in which
 * they were sequenced.
 */
public final class SamReader implements RecordReader {
  /** The formats in which records can be written out again. */
  public enum Echo {
    FASTQ,
    SAM,
    BAM
  }

  private final String file;
  private final SamEntries entries;
  private final Consumer<String> warnings;
  private boolean keepsTags;
  private boolean warned;
  private @Nullable Echo echo;
  private boolean inPairs;

  /** Whether the entries stand at a record that has been looked at but not taken. */
  private boolean ahead;

  // The current read.
  private final Bytes name = new Bytes();
  private final Bytes letters = new Bytes();
  private final Bytes qualities = new Bytes();
  private final Bytes tags = new Bytes();
  private final Bytes echoed = new Bytes();
  private final Bytes stored = new Bytes();
  private int flags;
  private int position;

  SamReader(String file, SamEntries entries, Consumer<String> warnings) {
    this.file = file;
    this.entries = entries;
    this.warnings = warnings;
  }

  public AlignmentHeader header() {
    return entries.header();
  }

  /** Asks for {@link #tags} to be kept. */
  public void keepTags() {
    keepsTags = true;
  }

  /**
   * Asks for {@link #echoed} to be kept. SAM and BAM lose no record: a secondary or supplementary
   * one is echoed with its read or pair if it follows that, and otherwise comes as a read itself.
   */
  public void echoAs(Echo format, boolean inPairs) {
    this.echo = format;
    this.inPairs = inPairs;
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    boolean whole = echo == Echo.SAM || echo == Echo.BAM;
    try {
      do {
        if (!ahead && !entries.next()) {
          return false;
        }
        ahead = false;
        flags = entries.flags();
      } while (!whole && !SamFlags.isPrimary(flags));
      takeRead();
      echoed.clear();
      if (whole) {
        echoWhole();
      } else if (echo != null) {
        echoFastq();
      }
    } catch (IllegalArgumentException e) {
      throw entries.broken(Failures.reason(e));
    }
    header.add(name);
    return true;
  }

  private void takeRead() {
    name.clear();
    letters.clear();
    qualities.clear();
    position = 0;
    entries.addName(name);
    boolean reverse = (flags & SamFlags.REVERSE) != 0;
    if (reverse) {
      stored.clear();
      entries.addLetters(stored);
      int length = stored.size();
      entries.addQualities(stored);
      Dna.reverseComplement(stored.array(), 0, length, letters.reserve(length), 0);
      letters.setSize(length);
      qualities.addReversed(stored.array(), length, stored.size());
    } else {
      entries.addLetters(letters);
      entries.addQualities(qualities);
    }
    if (keepsTags) {
      takeTags();
      if (reverse) {
        ReadTags.reverse(tags.array(), 0, tags.size());
      }
      if (ReadTags.removeLostModifications(tags, letters.size(), entries.isHardClipped())) {
        warnOnce(
            "has lost letters that its MM and ML tags count, so they are dropped, as from any other"
                + " such read");
      }
    }
  }

  private void takeTags() {
    tags.clear();
    entries.addTags(tags);
    ReadTags.removeAlignment(tags, 0, (flags & SamFlags.UNMAPPED) == 0);
  }

  private void echoWhole() throws IOException {
    do {
      if (echo == Echo.SAM) {
        entries.addSam(echoed);
      } else {
        entries.addBam(echoed);
      }
      ahead = entries.next();
    } while (ahead && belongsToRead());
  }

  private boolean belongsToRead() {
    int other = entries.flags();
    if (SamFlags.isPrimary(other) || (!inPairs && SamFlags.mate(other) != SamFlags.mate(flags))) {
      return false;
    }
    stored.clear();
    entries.addName(stored);
    return Arrays.equals(stored.array(), 0, stored.size(), name.array(), 0, name.size());
  }

  /** A read without qualities gets the lowest. */
  private void echoFastq() {
    echoed.add('@').add(name);
    int mate = SamFlags.mate(flags);
    byte[] text = echoed.array();
    int end = echoed.size();
    if (mate != 0 && !(end > 2 && text[end - 2] == '/' && text[end - 1] == '0' + mate)) {
      echoed.add('/').addDecimal(mate);
    }
    echoed.add('\n').add(letters).add("\n+\n").add(qualities);
    echoed.add("!".repeat(letters.size() - qualities.size())).add('\n');
    if (!warned) {
      warnOfTags();
    }
  }

  private void warnOfTags() {
    StringJoiner names = new StringJoiner(", ");
    try {
      takeTags();
      for (int at = 0; at < tags.size(); at = Tags.end(tags.array(), at, tags.size())) {
        names.add(Tags.name(tags.array(), at));
      }
    } catch (IllegalArgumentException malformed) {
      names.add("some of them malformed");
    }
    tags.clear();
    if (names.length() > 0) {
      warnOnce("has tags (" + names + "), which FASTQ drops; write .sam or .bam to keep them");
    }
  }

  private void warnOnce(String message) {
    if (!warned) {
      warnings.accept(file + ": read " + Utf8.quote(name.toString()) + " " + message);
    }
    warned = true;
  }

  @Override
  public int read(byte[] target, int offset, int most) {
    int count = Math.min(most, letters.size() - position);
    System.arraycopy(letters.array(), position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public @Nullable Bytes qualities() {
    return qualities.size() == letters.size() ? qualities : null;
  }

  /** The current record's FLAG. */
  public int flags() {
    return flags;
  }

  /** The current read's tags, without those of its alignment. */
  public Bytes tags() {
    return tags;
  }

  /** The current read as it is written out again. */
  Bytes echoed() {
    return echoed;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public String echoFormat() {
    return String.valueOf(echo);
  }
}
