package org.strandseek.align.internal.pair;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.Orientation;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.internal.Longs;

/** Uniquely placed pairs, from which a library's orientation and insert sizes are learned. */
public final class PairSample {
  private static final int ENOUGH_PAIRS = 20;

  private final Map<Orientation, Longs> sizes = new EnumMap<>(Orientation.class);

  /** Mates that overlap face both inward and outward; they count as facing inward. */
  public void add(Placement a, Placement b) {
    for (Orientation orientation : Orientation.values()) {
      long size = PairModel.size(orientation, a, b);
      if (size > 0 && size <= InsertRange.LARGEST) {
        sizes(orientation).add(size);
        return;
      }
    }
  }

  /** The library's pairing, of which the user may have given either part. */
  public PairModel learn(@Nullable Orientation givenOrientation, @Nullable InsertRange givenSizes) {
    Orientation orientation = givenOrientation != null ? givenOrientation : commonest();
    if (givenSizes != null) {
      return new PairModel(orientation, givenSizes);
    }
    Longs seen = sizes(orientation);
    return new PairModel(
        orientation, seen.size() < ENOUGH_PAIRS ? InsertRange.UNKNOWN : InsertRange.estimate(seen));
  }

  private Orientation commonest() {
    Orientation commonest = Orientation.FR;
    for (Orientation other : Orientation.values()) {
      if (sizes(other).size() >= Math.max(ENOUGH_PAIRS, sizes(commonest).size() + 1)) {
        commonest = other;
      }
    }
    return commonest;
  }

  private Longs sizes(Orientation orientation) {
    return sizes.computeIfAbsent(orientation, unseen -> new Longs());
  }
}
