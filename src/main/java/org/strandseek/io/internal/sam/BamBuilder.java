package org.strandseek.io.internal.sam;

import java.util.Arrays;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;

/**
 * Adds records to a buffer in {@link BamRecord}'s layout. For each, call the methods in the order
 * in which they stand here. A test holds the bytes equal to htsjdk's.
 */
public final class BamBuilder {
  private static final int MOST_OPERATIONS = 0xFFFF;
  private static final int LONGEST_NAME = 254;
  private static final byte[] CODES = new byte[256];

  static {
    Arrays.fill(CODES, (byte) 15);
    for (int code = 0; code < 16; code++) {
      CODES[BamRecord.LETTERS.charAt(code)] = (byte) code;
      CODES[Character.toLowerCase(BamRecord.LETTERS.charAt(code))] = (byte) code;
    }
    CODES['U'] = CODES['T'];
    CODES['u'] = CODES['T'];
  }

  private final Bytes out;
  private final Bytes cigar = new Bytes();
  private int at;
  private int start;
  private int length;

  public BamBuilder(Bytes out) {
    this.out = out;
  }

  /** Begins a record, and returns the buffer, to which the caller adds the name. */
  public Bytes begin(int flags, int contig, int start, int quality) {
    this.start = start;
    at = out.size();
    out.reserve(BamRecord.FIXED);
    out.setSize(at + BamRecord.FIXED);
    set(4, contig, 4);
    set(8, start, 4);
    set(13, quality, 1);
    set(18, flags, 2);
    return out;
  }

  public void mate(int contig, int start, int templateLength) {
    set(24, contig, 4);
    set(28, start, 4);
    set(32, templateLength, 4);
  }

  /** Ends the name and adds a CIGAR as SAM spells it, but empty if there is none. */
  public void cigar(byte[] text, int from, int to) {
    int nameLength = out.size() - at - BamRecord.FIXED;
    Failures.require(nameLength <= LONGEST_NAME, "its name is too long for BAM");
    set(12, nameLength + 1, 1);
    out.add(0);
    cigar.clear();
    long span = 0;
    long letters = 0;
    for (int i = from, digits = from; i < to; i++) {
      if (text[i] < '0' || text[i] > '9' || i + 1 == to) {
        int code = BamRecord.OPERATIONS.indexOf(text[i]);
        long count = TagText.integer(text, digits, i);
        Failures.require(code >= 0 && count < 1 << 28, "its CIGAR is none that BAM can hold");
        LittleEndian.add(cigar, count << 4 | code, 4);
        span += BamRecord.takesReference((char) text[i]) ? count : 0;
        letters += BamRecord.takesLetters((char) text[i]) ? count : 0;
        digits = i + 1;
      }
    }
    set(14, bin(start + Math.max(1, span)), 2);
    set(16, isCigarLong() ? 2 : cigar.size() / 4, 2);
    if (isCigarLong()) {
      // All clipped, then all skipped, stands in for what goes to the CG tag.
      LittleEndian.add(out, letters << 4 | 4, 4);
      LittleEndian.add(out, span << 4 | 3, 4);
    } else {
      out.add(cigar);
    }
  }

  private boolean isCigarLong() {
    return cigar.size() / 4 > MOST_OPERATIONS;
  }

  /** The smallest bin of a .bai that holds the record. Each level's are eight times as wide. */
  private int bin(long end) {
    for (int shift = 14; start >= 0 && end <= 1 << 29 && shift < 29; shift += 3) {
      if (start >> shift == (end - 1) >> shift) {
        return ((1 << (29 - shift)) - 1) / 7 + (start >> shift);
      }
    }
    return 0;
  }

  public void letters(byte[] letters, int from, int to) {
    length = to - from;
    set(20, length, 4);
    byte[] target = out.reserve((length + 1) / 2);
    int size = out.size();
    for (int i = from; i + 1 < to; i += 2) {
      target[size++] = (byte) (CODES[letters[i] & 0xFF] << 4 | CODES[letters[i + 1] & 0xFF]);
    }
    if (length % 2 != 0) {
      target[size++] = (byte) (CODES[letters[to - 1] & 0xFF] << 4);
    }
    out.setSize(size);
  }

  /** Takes Phred+33: one for each letter, or none. Returns the buffer, for the caller's tags. */
  public Bytes qualities(byte[] qualities, int from, int to) {
    byte[] target = out.reserve(length);
    int size = out.size();
    if (from == to) {
      Arrays.fill(target, size, size + length, (byte) -1);
    }
    for (int i = 0; i < to - from; i++) {
      target[size + i] = (byte) (qualities[from + i] - '!');
    }
    out.setSize(size + length);
    return out;
  }

  public void end() {
    if (isCigarLong()) {
      LittleEndian.add(out.add("CGBI"), cigar.size() / 4, 4);
      out.add(cigar);
    }
    set(0, out.size() - at - 4, 4);
  }

  private void set(int offset, int value, int size) {
    LittleEndian.set(out.array(), at + offset, value, size);
  }
}
