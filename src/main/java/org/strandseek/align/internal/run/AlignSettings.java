package org.strandseek.align.internal.run;

import org.jspecify.annotations.Nullable;
import org.strandseek.align.Orientation;
import org.strandseek.align.Placements;
import org.strandseek.align.internal.pair.InsertRange;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.record.ReadGroup;

/**
 * An aligner's settings.
 *
 * @param edits the budget, or -1 if the error rate sets it
 * @param allLong whether short reads too go the long way
 * @param orientation that of proper pairs, or null to learn it
 * @param insert the sizes of proper pairs, or null to estimate them
 */
public record AlignSettings(
    int edits,
    double errorRate,
    Placements placements,
    int maxHits,
    boolean endToEnd,
    boolean eqx,
    boolean split,
    boolean allLong,
    @Nullable Orientation orientation,
    @Nullable InsertRange insert,
    @Nullable ReadGroup readGroup) {
  /** The guarantee ends here: in a tandem repeat, a longer read could take seconds. */
  public static final int LONGEST_SHORT_READ = 1500;

  /** Whether a read goes the long way. */
  boolean isLong(int readLength) {
    return allLong || readLength > LONGEST_SHORT_READ;
  }

  int budget(int readLength) {
    // 0.29 x 100 is just below 29 in binary.
    return edits >= 0 ? edits : (int) (errorRate * readLength + 1e-9);
  }

  /** The pairing, if nothing of it is left to learn from the reads. */
  @Nullable PairModel pairing() {
    return orientation == null || insert == null ? null : new PairModel(orientation, insert);
  }

  public AlignSettings withPairing(PairModel pairing) {
    return with(pairing.orientation(), pairing.sizes(), readGroup);
  }

  AlignSettings withReadGroup(@Nullable ReadGroup group) {
    return with(orientation, insert, group);
  }

  private AlignSettings with(
      @Nullable Orientation orientation,
      @Nullable InsertRange insert,
      @Nullable ReadGroup readGroup) {
    return new AlignSettings(
        edits,
        errorRate,
        placements,
        maxHits,
        endToEnd,
        eqx,
        split,
        allLong,
        orientation,
        insert,
        readGroup);
  }
}
