package org.strandseek.find.internal.engine;

import org.strandseek.find.internal.query.Pieces;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.seq.internal.Dna;

/**
 * Many short DNA probes of one length, with several errors, in one pass. If a probe has at most k
 * errors, its first letters have at most a or its last letters at most b, for any a + b = k - 1. So
 * each place in the text is looked up in the {@link Neighbourhoods} of both ends.
 *
 * <p>Where the probes share a PAM, only the places beside it are looked up.
 */
final class NeighbourEngine implements Engine {
  /** Keys of so many bases keep a table's directory at 4 MB. */
  private static final int LONGEST_HALF = 10;

  private static final int BLOCK = 512;

  /**
   * What the tables of a group of probes would be, before they are made.
   *
   * @param pam marks the places worth looking up
   * @param near the end that such a place fixes
   * @param slack how far indels can move the other end from where the place would put it
   */
  record Layout(PlaneFilter pam, Neighbourhoods.Half near, Neighbourhoods.Half far, int slack) {
    static Layout of(Query query, Probes probes, Pieces pieces, int probe) {
      int from = probes.from(probe);
      int to = from + probes.length(probe);
      boolean atTail =
          pieces.bits(to, to + probes.tail(probe)) >= pieces.bits(from - probes.head(probe), from);
      PlaneFilter pam =
          atTail
              ? new PlaneFilter(probes, pieces, probe, to, to + probes.tail(probe))
              : new PlaneFilter(probes, pieces, probe, from - probes.head(probe), from);
      int length = Math.min(LONGEST_HALF, probes.length(probe) / 2);
      int k = query.k();
      return new Layout(
          pam,
          new Neighbourhoods.Half(length, atTail, k / 2, query.indels()),
          new Neighbourhoods.Half(length, !atTail, (k - 1) / 2, query.indels()),
          query.indels() && pam.letterCount() > 0 ? k : 0);
    }
  }

  private final int[] list;
  private final int length;
  private final int k;
  private final Layout layout;
  private final Neighbourhoods near;
  private final Neighbourhoods far;

  /** Each probe's low bits, and above those its high bits. */
  private final long[] packed;

  /** Takes plain probes of 12 to 32 letters that have the layout in common. */
  NeighbourEngine(Probes probes, int[] list, int k, Layout layout) {
    this.list = list;
    this.length = probes.length(list[0]);
    this.k = k;
    this.layout = layout;
    this.near = new Neighbourhoods(probes, list, layout.near);
    this.far = new Neighbourhoods(probes, list, layout.far);
    this.packed = new long[list.length];
    for (int member = 0; member < list.length; member++) {
      for (int i = 0; i < length; i++) {
        long id = Dna.id(probes.letters()[probes.from(list[member]) + i]);
        packed[member] |= ((id & 1) | (id >> 1) << 32) << i;
      }
    }
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    BitPlanes planes = slice.planes();
    long[] marks = planes.scratch(0);
    layout.pam.mark(planes, marks);
    Pass pass = new Pass(slice, verifier);
    for (int word = 0; word < planes.words() && !verifier.candidates().overflowed(); word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        pass.starts[pass.count++] =
            64 * word + Long.numberOfTrailingZeros(bits) - layout.pam.offset();
      }
      if (pass.count > BLOCK - 64) {
        pass.lookUp();
      }
    }
    // With edits, a hit at the start of the text may be shorter than its probe.
    for (int start = -k;
        start < 0 && layout.pam.letterCount() == 0 && near.half().indels();
        start++) {
      pass.starts[pass.count++] = start;
    }
    pass.lookUp();
  }

  /** Takes a block of places through each step together, so that their cache misses overlap. */
  private final class Pass {
    /** Where in the planes a core would start if it had no indels. */
    final int[] starts = new int[BLOCK];

    int count;

    private final Slice slice;
    private final Verifier verifier;
    private final DiagonalFilter diagonals = new DiagonalFilter(k);
    private final int[] live = new int[BLOCK + 1];
    private final int[] firsts = new int[BLOCK + 1];
    private final int[] ends = new int[BLOCK + 1];

    Pass(Slice slice, Verifier verifier) {
      this.slice = slice;
      this.verifier = verifier;
    }

    void lookUp() {
      lookUp(near, 0);
      for (int shift = -layout.slack; shift <= layout.slack; shift++) {
        lookUp(far, shift);
      }
      count = 0;
    }

    private void lookUp(Neighbourhoods table, int shift) {
      int letters = table.half().length();
      int offset = shift + (table.half().last() ? length - letters : 0);
      int found = 0;
      for (int i = 0; i < count; i++) {
        // Plainly: if (table.has(key)) keep it. Otherwise the next place overwrites this one.
        int key = slice.planes().key(starts[i] + offset, letters);
        live[found] = starts[i];
        ends[found] = key;
        found += table.has(key);
      }
      for (int i = 0; i < found; i++) {
        firsts[i] = table.first(ends[i]);
        ends[i] = table.first(ends[i] + 1);
      }
      for (int i = 0; i < found; i++) {
        check(table, live[i], firsts[i], ends[i]);
      }
    }

    private void check(Neighbourhoods table, int start, int first, int end) {
      BitPlanes planes = slice.planes();
      boolean plain = planes.hasOnlyBases(start);
      long mask = (1L << length) - 1;
      long text =
          plain ? (planes.lowBits(start) & mask) | (planes.highBits(start) & mask) << 32 : 0;
      for (int entry = first; entry < end; entry++) {
        int member = table.member(entry);
        long differences = packed[member] ^ text;
        if (!plain
            || (table.half().indels()
                ? diagonals.passes(planes, start, packed[member], length)
                : Integer.bitCount((int) (differences | differences >>> 32)) <= k)) {
          verifier.check(list[member], slice.from() + start);
        }
      }
    }
  }
}
