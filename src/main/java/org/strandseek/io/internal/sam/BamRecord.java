package org.strandseek.io.internal.sam;

import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;

/**
 * A view of one BAM record. Reusable.
 *
 * <p>Its 36 fixed bytes hold the size of the rest (at 0), contig (4), start (8), the name's size
 * (12), MAPQ (13), bin (14), the count of CIGAR operations (16), flags (18), the count of letters
 * (20), the mate's contig (24) and start (28), and TLEN (32). Then come the name, the CIGAR, the
 * letters at four bits each, the qualities and the tags.
 */
public final class BamRecord {
  public static final int FIXED = 36;

  /** By their codes. */
  static final String OPERATIONS = "MIDNSHP=X";

  static final String LETTERS = "=ACMGRSVTWYHKDBN";

  private byte[] bytes = new byte[0];
  private int at;
  private int lettersAt;
  private int tagsAt;
  private int end;
  private int cigarAt;
  private int operations;

  /** The tag with a CIGAR too long for its own field; empty, at the end, if there is none. */
  private int longCigarFrom;

  private int longCigarTo;

  /**
   * Looks at the record that begins at an index, all of which must be in the array.
   *
   * @throws IllegalArgumentException if its parts do not fit in it
   */
  public BamRecord wrap(byte[] bytes, int at) {
    this.bytes = bytes;
    this.at = at;
    end = at + size(bytes, at);
    Failures.require(end >= at + FIXED, "its lengths do not add up");
    cigarAt = at + FIXED + (bytes[at + 12] & 0xFF);
    operations = (int) LittleEndian.unsigned(bytes, at + 16, 2);
    lettersAt = cigarAt + 4 * operations;
    long tags = lettersAt + (3L * length() + 1) / 2;
    Failures.require(
        bytes[at + 12] != 0 && length() >= 0 && tags <= end, "its lengths do not add up");
    tagsAt = (int) tags;
    boolean standIn = operations == 2 && field(cigarAt - at) == (length() << 4 | 4);
    longCigarFrom = standIn ? Tags.find(bytes, tagsAt, end, "CG") : end;
    longCigarTo = longCigarFrom;
    if (longCigarFrom < end && bytes[longCigarFrom + 2] == 'B') {
      longCigarTo = Tags.end(bytes, longCigarFrom, end);
      cigarAt = longCigarFrom + 8;
      operations = (longCigarTo - cigarAt) / 4;
    }
    return this;
  }

  /** The size of the whole record that begins at an index. */
  public static int size(byte[] bytes, int at) {
    return 4 + LittleEndian.signed(bytes, at, 4);
  }

  /** Where the next record begins. */
  public int end() {
    return end;
  }

  private int field(int offset) {
    return LittleEndian.signed(bytes, at + offset, 4);
  }

  /** The contig's index; -1 for none. */
  public int contig() {
    return field(4);
  }

  /** From 0; -1 for none. */
  public int start() {
    return field(8);
  }

  public int quality() {
    return bytes[at + 13] & 0xFF;
  }

  public int flags() {
    return field(16) >>> 16;
  }

  public int length() {
    return field(20);
  }

  public int mateContig() {
    return field(24);
  }

  public int mateStart() {
    return field(28);
  }

  public int templateLength() {
    return field(32);
  }

  public int operations() {
    return operations;
  }

  /** The letter of a CIGAR operation. */
  public char operation(int index) {
    int code = bytes[cigarAt + 4 * index] & 0xF;
    Failures.require(code < OPERATIONS.length(), "its CIGAR has an unknown operation");
    return OPERATIONS.charAt(code);
  }

  public int operationLength(int index) {
    return LittleEndian.signed(bytes, cigarAt + 4 * index, 4) >>> 4;
  }

  public static boolean takesLetters(char operation) {
    return "MIS=X".indexOf(operation) >= 0;
  }

  public static boolean takesReference(char operation) {
    return "MDN=X".indexOf(operation) >= 0;
  }

  /** The bases of the reference that it covers; one where it only stands beside its mate. */
  public int span() {
    int span = 0;
    for (int i = 0; i < operations; i++) {
      span += takesReference(operation(i)) ? operationLength(i) : 0;
    }
    return Math.max(1, span);
  }

  public Bytes addName(Bytes out) {
    return out.add(bytes, at + FIXED, at + FIXED + (bytes[at + 12] & 0xFF) - 1);
  }

  public Bytes addLetters(Bytes out) {
    int length = length();
    byte[] target = out.reserve(length);
    for (int i = 0, to = out.size(); i < length; i += 2) {
      int two = bytes[lettersAt + i / 2];
      target[to + i] = (byte) LETTERS.charAt(two >> 4 & 0xF);
      target[to + i + 1] = (byte) LETTERS.charAt(two & 0xF);
    }
    out.setSize(out.size() + length);
    return out;
  }

  /** Adds the qualities as stored: Phred scores, or all 255 if there are none. */
  public void addScores(Bytes out) {
    out.add(bytes, tagsAt - length(), tagsAt);
  }

  /** One of those. */
  public byte score(int index) {
    return bytes[tagsAt - length() + index];
  }

  /** Adds the qualities as Phred+33, if there are any. */
  public void addQualities(Bytes out) {
    int length = length();
    if (length > 0 && bytes[tagsAt - length] != -1) {
      byte[] target = out.reserve(length);
      for (int i = 0, to = out.size(); i < length; i++) {
        target[to + i] = (byte) Math.min('~', '!' + (bytes[tagsAt - length + i] & 0xFF));
      }
      out.setSize(out.size() + length);
    }
  }

  public void addTags(Bytes out) {
    out.add(bytes, tagsAt, longCigarFrom).add(bytes, longCigarTo, end);
  }

  /** Adds the record as a line of SAM. */
  public void addSam(AlignmentHeader header, Bytes out) {
    addName(out).add('\t').addDecimal(flags()).add('\t').add(header.name(contig()));
    out.add('\t').addDecimal(start() + 1L).add('\t').addDecimal(quality());
    int field = out.add('\t').size();
    for (int i = 0; i < operations; i++) {
      out.addDecimal(operationLength(i)).add(operation(i));
    }
    starIfEmpty(out, field).add('\t');
    out.add(mateContig() >= 0 && mateContig() == contig() ? "=" : header.name(mateContig()));
    out.add('\t').addDecimal(mateStart() + 1L).add('\t').addDecimal(templateLength());
    field = out.add('\t').size();
    field = starIfEmpty(addLetters(out), field).add('\t').size();
    addQualities(out);
    starIfEmpty(out, field);
    TagText.format(bytes, tagsAt, longCigarFrom, out);
    TagText.format(bytes, longCigarTo, end, out);
    out.add('\n');
  }

  private static Bytes starIfEmpty(Bytes out, int field) {
    return out.size() == field ? out.add('*') : out;
  }
}
