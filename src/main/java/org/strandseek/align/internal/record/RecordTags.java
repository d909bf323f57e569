package org.strandseek.align.internal.record;

import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.Tags;

/** A record's tags, for every format: the aligner's in htsjdk's order, then the read's own. */
public final class RecordTags {
  private RecordTags() {}

  /** Adds them in BAM's layout. */
  public static void add(SamLine line, Bytes out) {
    addComputed(line, out);
    int own = out.size();
    line.read.addTags(out, line.alignment.reverse);
    if (line.group != null) {
      removeRepeat("RG", out, own);
    }
    if (line.truncated) {
      removeRepeat("XT", out, own);
    }
  }

  private static void addComputed(SamLine line, Bytes out) {
    Alignment alignment = line.alignment;
    if (line.otherParts.size() > 0) {
      Tags.addString(out, "SA", line.otherParts);
    }
    if (line.mate.isMapped()) {
      Tags.addString(out, "MC", line.mate.cigar);
    }
    if (alignment.isMapped()) {
      Tags.addString(out, "MD", alignment.md);
    }
    if (line.group != null) {
      Tags.addString(out, "RG", line.group.id());
    }
    if (alignment.isMapped()) {
      Tags.addInteger(out, "NH", line.hits);
      if (alignment.local) {
        Tags.addInteger(out, "XL", 1);
      }
      Tags.addInteger(out, "NM", alignment.edits);
      Tags.addInteger(out, "AS", alignment.score);
    }
    if (line.truncated) {
      Tags.addInteger(out, "XT", 1);
    }
  }

  /** Removes the read's own tag of a name, its own beginning at {@code from}. */
  private static void removeRepeat(String name, Bytes out, int from) {
    int at = Tags.find(out.array(), from, out.size(), name);
    if (at < out.size()) {
      int end = Tags.end(out.array(), at, out.size());
      System.arraycopy(out.array(), end, out.array(), at, out.size() - end);
      out.setSize(out.size() - (end - at));
    }
  }
}
