package org.strandseek.find.internal.engine;

import java.util.Arrays;
import org.strandseek.find.internal.query.Pieces;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.search.internal.plane.PlaneKernels;
import org.strandseek.seq.internal.Dna;

/** Finds where one piece of a probe may occur, as an AND of shifted planes, one for each letter. */
final class PlaneFilter {
  /** Beyond one candidate in a million positions, another letter costs more than it saves. */
  private static final double ENOUGH_BITS = 20;

  /** The same for a short probe, whose candidates are cheap. */
  private static final double ENOUGH_BITS_IF_SHORT = 16;

  private final int offset;
  private final int[] bases;
  private final int[] shifts;
  private final double bits;

  /** For the piece {@code [from, to)} of the probes' letters. */
  PlaneFilter(Probes probes, Pieces pieces, int probe, int from, int to) {
    int span = Math.min(64, to - from);
    int start = pieces.bestWindow(from, to, span);
    int[] chosen = new int[span];
    int count = 0;
    double sum = 0;
    double enough = probes.length(probe) <= 64 ? ENOUGH_BITS_IF_SHORT : ENOUGH_BITS;
    // Plain letters first, as they say the most. Strides of 7 spread them, so that a stretch of
    // low complexity in the pattern does not make up the whole filter.
    for (int degeneracy = 1; degeneracy < 4; degeneracy++) {
      for (int step = 0; step < 64 && sum < enough; step++) {
        int shift = span - 1 - 7 * step % 64;
        if (shift >= 0
            && Integer.bitCount(Dna.bases(probes.letters()[start + shift])) == degeneracy) {
          chosen[count++] = shift;
          sum += pieces.bits(start + shift);
        }
      }
    }
    shifts = Arrays.copyOf(chosen, count);
    Arrays.sort(shifts);
    int first = count == 0 ? 0 : shifts[0];
    offset = start + first - probes.from(probe);
    bases = new int[count];
    for (int i = 0; i < count; i++) {
      bases[i] = Dna.bases(probes.letters()[start + shifts[i]]);
      shifts[i] -= first;
    }
    bits = sum;
  }

  /** How far into the probe's core the marked positions lie. */
  int offset() {
    return offset;
  }

  int letterCount() {
    return bases.length;
  }

  /** The share of positions that pass in random text. */
  double passRate() {
    return Math.pow(2, -bits);
  }

  /** Marks the positions that pass. The first letter has no shift, so its plane is copied. */
  void mark(BitPlanes planes, long[] marks) {
    System.arraycopy(
        planes.words(bases.length == 0 ? Dna.ALL_BASES : bases[0], 0), 0, marks, 0, planes.words());
    for (int i = 1; i < bases.length; i += 2) {
      int j = Math.min(i + 1, bases.length - 1);
      PlaneKernels.andShifted(
          marks,
          planes.words(bases[i], shifts[i]),
          planes.next(bases[i], shifts[i]),
          shifts[i],
          planes.words(bases[j], shifts[j]),
          planes.next(bases[j], shifts[j]),
          shifts[j],
          planes.words());
    }
  }
}
