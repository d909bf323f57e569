package org.strandseek.align.internal.seed;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.strandseek.seq.internal.CigarBuilder;

/** Where a read fits, in positions counted through all contigs. */
public final class Placement {
  public static final Comparator<Placement> BY_POSITION =
      (a, b) ->
          a.start != b.start
              ? Long.compare(a.start, b.start)
              : a.end != b.end ? Long.compare(a.end, b.end) : Boolean.compare(a.reverse, b.reverse);

  public final int contig;
  public final long start;
  public final long end;
  public final boolean reverse;

  /**
   * The edits of an end-to-end placement, or a local one's negated score in units of a mismatch.
   */
  public final double penalty;

  /** The alignment of a local placement; an end-to-end one is aligned only if it is reported. */
  public final @Nullable CigarBuilder local;

  /** Its likelihood beside the read's best placement, and the summed ones of its proper mates. */
  public double weight;

  public double mateWeight;

  public Placement(
      int contig,
      long start,
      long end,
      boolean reverse,
      double penalty,
      @Nullable CigarBuilder local) {
    this.contig = contig;
    this.start = start;
    this.end = end;
    this.reverse = reverse;
    this.penalty = penalty;
    this.local = local;
  }

  public int edits() {
    return (int) penalty;
  }
}
