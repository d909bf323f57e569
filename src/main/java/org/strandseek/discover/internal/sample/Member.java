package org.strandseek.discover.internal.sample;

import java.util.Arrays;
import org.strandseek.find.RecordInfo;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/** One sequence of a set: a record or a part of one. Its letters are never changed. */
public final class Member {
  private final RecordInfo record;
  private final long start;
  private final Strand strand;
  private final byte[] letters;

  Member(RecordInfo record, long start, Strand strand, byte[] letters) {
    this.record = record;
    this.start = start;
    this.strand = strand;
    this.letters = letters;
  }

  public RecordInfo record() {
    return record;
  }

  /** The position of its first letter in the record, from 0. */
  public long start() {
    return start;
  }

  /** The direction of the region. The letters are the forward strand's either way. */
  public Strand strand() {
    return strand;
  }

  public byte[] letters() {
    return letters;
  }

  public int length() {
    return letters.length;
  }

  /** A copy of some letters as they read on a strand. */
  public byte[] site(int from, int width, Strand on) {
    return on == Strand.PLUS
        ? Arrays.copyOfRange(letters, from, from + width)
        : Dna.reverseComplement(letters, from, from + width);
  }

  /** Its middle, or all of it if it is no longer than that. */
  public Member middle(int width) {
    return width >= letters.length ? this : middle(0, letters.length, width);
  }

  /** The same of a part of it. */
  Member middle(int from, int length, int width) {
    int kept = Math.min(width, length);
    int first = from + (length - kept) / 2;
    return new Member(
        record, start + first, strand, Arrays.copyOfRange(letters, first, first + kept));
  }

  /** With N for each lower-case letter. */
  public Member withoutMasked() {
    byte[] kept = letters.clone();
    for (int i = 0; i < kept.length; i++) {
      kept[i] = kept[i] >= 'a' ? (byte) 'N' : kept[i];
    }
    return withLetters(kept);
  }

  /** Other letters in the same place. */
  public Member withLetters(byte[] others) {
    return new Member(record, start, strand, others);
  }
}
