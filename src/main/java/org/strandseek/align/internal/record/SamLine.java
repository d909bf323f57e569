package org.strandseek.align.internal.record;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.SamFlags;

/** One SAM record, valid only while it is being added to a buffer. */
public final class SamLine {
  /** Gathers one batch's records on its thread, to be passed on in order. */
  public interface Buffer {
    void add(SamLine line);

    /** About the bytes held. */
    long size();

    /** Passes on what was added. Never runs beside another buffer's drain. */
    void drain() throws IOException;
  }

  public Read read = new Read();
  public Alignment alignment = new Alignment();

  /** The mate's primary alignment; not mapped if there is no mate. */
  public Alignment mate = new Alignment();

  public int flag;
  public int quality;

  /** The number of records that the read has. */
  public int hits;

  /** Whether the read has placements that are not reported. */
  public boolean truncated;

  /** The value of SA: the other parts of a split read. Empty if there are none. */
  public final Bytes otherParts = new Bytes();

  public @Nullable ReadGroup group;

  /** The flags that say which mate a read is, and where the other lies. */
  public static int pairFlags(int which, Alignment mate) {
    return SamFlags.PAIRED
        | which
        | (mate.isMapped() ? 0 : SamFlags.MATE_UNMAPPED)
        | (mate.reverse ? SamFlags.MATE_REVERSE : 0);
  }

  /** What gives RNAME and POS: an unmapped read stands with its mate. */
  public Alignment place() {
    return alignment.isMapped() ? alignment : mate;
  }

  /** What gives RNEXT and PNEXT. An unmapped mate stands with this read's primary record. */
  public Alignment matePlace = new Alignment();

  /** How many letters SEQ has. */
  public int letterCount() {
    return alignment.hardClipped ? alignment.span.length() : read.length();
  }

  /** Where SEQ begins among the letters of the alignment's strand. */
  public int firstLetter() {
    return !alignment.hardClipped
        ? 0
        : alignment.reverse ? read.length() - alignment.span.to() : alignment.span.from();
  }

  /** Adds QUAL, if the read has qualities. */
  public void addQualities(Bytes out) {
    if (read.hasQualities()) {
      read.addQualities(
          out,
          alignment.hardClipped ? alignment.span : new ReadSpan(0, read.length()),
          alignment.reverse);
    }
  }

  /** Sets the alignment, and the flags: these and those that follow from it. */
  public void show(Alignment shown, int flags) {
    alignment = shown;
    flag =
        (flags & ~SamFlags.REVERSE)
            | (shown.isMapped() ? 0 : SamFlags.UNMAPPED)
            | (shown.reverse ? SamFlags.REVERSE : 0);
  }

  /**
   * TLEN. Mates that face each other span their insert from first letter to first letter, though
   * they may read on beyond it. Of others that start together, the first counts as leftmost.
   */
  public int templateLength() {
    if (!alignment.isMapped() || alignment.contig != mate.contig) {
      return 0;
    }
    int facing = alignment.reverse ? alignment.end - mate.start : mate.end - alignment.start;
    if (alignment.reverse != mate.reverse && facing > 0) {
      return alignment.reverse ? -facing : facing;
    }
    int length = Math.max(alignment.end, mate.end) - Math.min(alignment.start, mate.start);
    boolean leftmost =
        alignment.start != mate.start ? alignment.start < mate.start : (flag & SamFlags.FIRST) != 0;
    return leftmost ? length : -length;
  }
}
