package org.strandseek.align.internal.record;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.internal.Words;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.sam.ReadTags;
import org.strandseek.io.internal.sam.SamFlags;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** One read, in both directions, as letters and packed like the reference. Reusable. */
public final class Read {

  /** What SAM gets for each letter: upper case, T for U, and N for what BAM cannot hold. */
  private static final byte[] FOR_SAM = new byte[256];

  private static final Symbols DNA = Symbols.of(Alphabet.DNA, true);
  private static final int LONGEST_NAME = 254;

  static {
    for (int letter = 0; letter < 256; letter++) {
      FOR_SAM[letter] = Dna.bases((byte) letter) == 0 ? (byte) 'N' : DNA.fold((byte) letter);
    }
  }

  private Chunk chunk = new Chunk();
  private Segment segment = new Segment();

  private int length;
  private final Bytes forwardLetters = new Bytes();
  private final Bytes reverseLetters = new Bytes();

  // Forward, then reverse. A word of padding comes first; a non-base sets both its unknown bits.
  private final long[][] bases = new long[2][0];
  private final long[][] unknown = new long[2][0];
  private boolean anyUnknown;

  public void load(Chunk chunk, Segment segment) throws InputException {
    this.chunk = chunk;
    this.segment = segment;

    length = segment.to - segment.from;
    check();
    if (bases[0].length < length / 32 + 3) {
      Arrays.setAll(bases, strand -> new long[length / 32 + 3]);
      Arrays.setAll(unknown, strand -> new long[length / 32 + 3]);
    }
    forwardLetters.clear();
    reverseLetters.clear();
    forwardLetters.add(chunk.letters(), segment.from, segment.to);
    boolean plain = pack();
    anyUnknown = false;
    if (!plain) {
      loadUnusual();
    }
    for (int word = 0; 32 * word < length; word++) {
      bases[1][1 + word] = ~Dna.reverseBases(window(bases[0], length - 32 * (word + 1)));
    }
  }

  private void check() throws InputException {
    byte[] headers = chunk.headers();
    for (int i = segment.nameFrom; i < segment.nameTo; i++) {
      if (headers[i] < '!' || headers[i] > '~' || headers[i] == '@') {
        throw new InputException(
            chunk.place(segment)
                + ": SAM does not allow "
                + Utf8.describe(headers[i])
                + " in a read's name; rename it");
      }
    }
    if (segment.nameTo - segment.nameFrom > LONGEST_NAME) {
      throw new InputException(
          chunk.place(segment)
              + ": SAM does not allow a read's name of over "
              + LONGEST_NAME
              + " characters; shorten it");
    }
  }

  /** Packs eight letters a step, and says whether all were A, C, G or T in upper case. */
  private boolean pack() {
    byte[] letters = forwardLetters.array();
    Arrays.fill(letters, length, length + 32, (byte) 'A');
    long unusual = 0;
    for (int word = 0; 32 * word < length; word++) {
      long packed = 0;
      for (int at = 32 * word; at < 32 * word + 32; at += 8) {
        long eight = Words.get(letters, at);
        packed = packed << 16 | Dna.packEight(eight);
        // Bit 5 is lower case; bits 4 and 0 together are U.
        unusual |= Dna.strays(eight) | ((eight >>> 5 | (eight >>> 4 & eight)) & Words.ONES);
      }
      bases[0][1 + word] = packed;
    }
    return unusual == 0;
  }

  private void loadUnusual() throws InputException {
    chunk.checkLetters(DNA, segment.from, segment.to);
    byte[] letters = forwardLetters.array();
    Arrays.fill(unknown[0], 0);
    Arrays.fill(unknown[1], 0);
    for (int i = 0; i < length; i++) {
      letters[i] = FOR_SAM[letters[i] & 0xFF];
      if (Dna.id(letters[i]) == Dna.OTHER) {
        anyUnknown = true;
        int mirrored = length - 1 - i;
        unknown[0][1 + i / 32] |= 3L << (62 - 2 * (i % 32));
        unknown[1][1 + mirrored / 32] |= 3L << (62 - 2 * (mirrored % 32));
      }
    }
  }

  private static long window(long[] words, int position) {
    int at = position + 32;
    return Dna.window(words[at >>> 5], words[(at >>> 5) + 1], at);
  }

  /** The 32 bases from a position, which may be from -32 to the length. */
  public long bases(boolean reverse, int position) {
    return window(bases[reverse ? 1 : 0], position);
  }

  /** Among those, the bits of the letters that match nothing. */
  public long unknown(boolean reverse, int position) {
    return anyUnknown ? window(unknown[reverse ? 1 : 0], position) : 0;
  }

  /** Whether {@code [from, to)} has only bases. */
  public boolean isKnown(boolean reverse, int from, int to) {
    for (int at = from; anyUnknown && at < to; at += 32) {
      if (Long.numberOfLeadingZeros(unknown(reverse, at)) < 2 * Math.min(32, to - at)) {
        return false;
      }
    }
    return true;
  }

  public int length() {
    return length;
  }

  /** The letters for SAM, from index 0. */
  public byte[] letters(boolean reverse) {
    if (reverse && reverseLetters.size() < length) {
      Dna.reverseComplement(forwardLetters.array(), 0, length, reverseLetters.reserve(length), 0);
      reverseLetters.setSize(length);
    }
    return (reverse ? reverseLetters : forwardLetters).array();
  }

  public void addName(Bytes out) {
    out.add(chunk.headers(), segment.nameFrom, segment.nameTo);
  }

  public boolean hasQualities() {
    return segment.hasQualities && length > 0;
  }

  /** Adds the qualities of a span as Phred+33. */
  void addQualities(Bytes out, ReadSpan span, boolean reverse) {
    if (reverse) {
      out.addReversed(chunk.qualities(), segment.from + span.from(), segment.from + span.to());
    } else {
      out.add(chunk.qualities(), segment.from + span.from(), segment.from + span.to());
    }
  }

  boolean hasTags() {
    return segment.tagsTo > segment.tagsFrom;
  }

  /** The bits of FLAG that it brings along. */
  public int flags() {
    return segment.flags & SamFlags.QC_FAIL;
  }

  /** Adds the tags that it brings along, in BAM's layout, for a record on either strand. */
  void addTags(Bytes out, boolean reverse) {
    int from = out.size();
    out.add(chunk.tags(), segment.tagsFrom, segment.tagsTo);
    if (reverse) {
      ReadTags.reverse(out.array(), from, out.size());
    }
  }

  /** Of the name and the letters, so that copies of one sequence spread over its repeats. */
  public long hash() {
    long hash = 0;
    for (int i = segment.nameFrom; i < segment.nameTo; i++) {
      hash = 257 * hash + chunk.headers()[i];
    }
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + forwardLetters.array()[i];
    }
    return new SplittableRandom(hash).nextLong();
  }
}
