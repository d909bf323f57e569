package org.strandseek.find.internal.engine;

import org.strandseek.find.internal.query.Probes;
import org.strandseek.search.internal.plane.PlaneKernels;

/**
 * A DNA probe with edits, by {@link Lanes}. One longer than a lane is cut into p parts: one of them
 * has at most k / p edits, and the places where a part has so few are checked.
 */
public final class LaneEngine implements Engine {
  private final Probes probes;
  private final int probe;
  private final int k;
  private final int parts;

  LaneEngine(Probes probes, int probe, int k, int parts) {
    this.probes = probes;
    this.probe = probe;
    this.k = k;
    this.parts = parts;
  }

  /** The letters of each part that a lane takes. */
  static int rows(int m, int parts) {
    return Math.min(Lanes.ROWS, m / parts);
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    int m = probes.length(probe);
    int rows = rows(m, parts);
    int words = slice.planes().words();
    for (int part = 0; part < parts; part++) {
      int offset = part * (m / parts);
      long[] ends =
          slice
              .lanes()
              .markEnds(
                  slice.planes(), probes.letters(), probes.from(probe) + offset, rows, k / parts);
      for (int last = PlaneKernels.nextSetBit(ends, 0, words);
          last >= 0;
          last = PlaneKernels.nextSetBit(ends, last + 1, words)) {
        int start = slice.from() + last + 1 - rows - offset;
        if (rows == m) {
          verifier.add(probe, start);
        } else if (!verifier.check(probe, start)) {
          return;
        }
      }
    }
  }
}
