package org.strandseek.align.internal.seed;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.align.internal.record.Trace;

/** Where a read fits, in positions counted through all contigs. */
public final class Placement {
  /** The penalty of an edit: the quarter points that a mismatch scores less than a match. */
  public static final int EDIT = 20;

  public static final Comparator<Placement> BY_POSITION =
      (a, b) ->
          a.start != b.start
              ? Long.compare(a.start, b.start)
              : a.end != b.end ? Long.compare(a.end, b.end) : Boolean.compare(a.reverse, b.reverse);

  public final int contig;
  public final long start;
  public final long end;
  public final boolean reverse;

  /** Lower is better. A read's placements are all end to end or all local, so these compare. */
  public final int penalty;

  /** The alignment of a local placement; an end-to-end one is aligned only if it is reported. */
  public final @Nullable Trace local;

  /** The score of a local placement. */
  public final int points;

  /** Whether the limits of the second try may have hidden as good a one. */
  public boolean unsure;

  /** The summed likelihoods of the mate's placements that are proper with it. */
  public double mateWeight;

  /** An end-to-end placement. */
  public Placement(int contig, long start, long end, boolean reverse, int edits) {
    this.contig = contig;
    this.start = start;
    this.end = end;
    this.reverse = reverse;
    this.penalty = edits * EDIT;
    this.local = null;
    this.points = 0;
  }

  /** A local placement. */
  public Placement(Trace local, int points, int penalty) {
    this.contig = local.contig();
    this.start = local.start();
    this.end = local.end();
    this.reverse = local.reverse();
    this.penalty = penalty;
    this.local = local;
    this.points = points;
  }

  /** The edits of an end-to-end placement. */
  public int edits() {
    return penalty / EDIT;
  }

  public int clippedBefore() {
    return local == null ? 0 : local.clippedBefore();
  }

  public int clippedAfter() {
    return local == null ? 0 : local.clippedAfter();
  }

  public ReadSpan span(Read read) {
    return local == null ? new ReadSpan(0, read.length()) : local.span(read.length());
  }

  /** Whether both begin, or both end, with the same letter of the read at the same position. */
  public boolean sharesAnEnd(Placement other) {
    return reverse == other.reverse
        && ((start == other.start && clippedBefore() == other.clippedBefore())
            || (end == other.end && clippedAfter() == other.clippedAfter()));
  }
}
