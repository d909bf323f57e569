package org.strandseek.find.internal.engine;

import java.util.Arrays;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.search.internal.plane.PlaneKernels;
import org.strandseek.seq.internal.Dna;

/**
 * Counts a DNA probe's mismatches at all positions at once. Each position's counter is sliced over
 * planes, one for each binary digit, and starts so high that mismatch k + 1 overflows it.
 *
 * <p>Adding a plane to a counter ripples through all digits. Instead a plane waits at a digit until
 * a second arrives, and one full adder takes both: on average one adder for each letter.
 */
final class CounterEngine implements Engine {
  private final Probes probes;
  private final int probe;
  private final int counted;
  private final int digits;
  private final int initial;

  /**
   * Counts over the first {@code counted} letters; if that is not all, the rest are then checked.
   */
  CounterEngine(Probes probes, int probe, int k, int counted) {
    this.counted = counted;
    this.probes = probes;
    this.probe = probe;
    this.digits = 32 - Integer.numberOfLeadingZeros(k);
    this.initial = (1 << digits) - 1 - k;
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    BitPlanes planes = slice.planes();
    int words = planes.words();
    Counter counter = new Counter(planes);
    for (int i = 0; i < counted; i++) {
      int bases = Dna.bases(probes.letters()[probes.from(probe) + i]);
      if (bases != Dna.ALL_BASES) {
        PlaneKernels.notShifted(
            counter.incoming, planes.words(bases, i), planes.next(bases, i), i, words);
        counter.add(0);
      }
    }
    long[] within = counter.finish();
    for (int at = PlaneKernels.nextSetBit(within, 0, words);
        at >= 0;
        at = PlaneKernels.nextSetBit(within, at + 1, words)) {
      if (counted == probes.length(probe)) {
        verifier.add(probe, slice.from() + at);
      } else if (!verifier.check(probe, slice.from() + at)) {
        return;
      }
    }
  }

  private final class Counter {
    private final int words;
    private final long[] within;
    private final long[][] sums = new long[digits][];
    private final long[][] waiting = new long[digits][];
    private final boolean[] isWaiting = new boolean[digits];
    long[] incoming;

    Counter(BitPlanes planes) {
      words = planes.words();
      within = planes.scratch(0);
      incoming = planes.scratch(1);
      Arrays.fill(within, 0, words, -1L);
      for (int digit = 0; digit < digits; digit++) {
        sums[digit] = planes.scratch(2 + 2 * digit);
        waiting[digit] = planes.scratch(3 + 2 * digit);
        Arrays.fill(sums[digit], 0, words, -(initial >> digit & 1L));
      }
    }

    /** Adds the incoming plane with the weight of a digit. */
    void add(int lowest) {
      for (int digit = lowest; digit < digits; digit++) {
        isWaiting[digit] = !isWaiting[digit];
        if (isWaiting[digit]) {
          long[] free = waiting[digit];
          waiting[digit] = incoming;
          incoming = free;
          return;
        }
        PlaneKernels.add(sums[digit], incoming, waiting[digit], words);
      }
      PlaneKernels.clear(within, incoming, words);
    }

    /** Adds the planes that still wait, and returns the positions that never overflowed. */
    long[] finish() {
      for (int digit = 0; digit < digits; digit++) {
        if (isWaiting[digit]) {
          Arrays.fill(incoming, 0, words, 0);
          add(digit);
        }
      }
      return within;
    }
  }
}
