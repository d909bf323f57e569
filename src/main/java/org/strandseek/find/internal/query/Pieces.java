package org.strandseek.find.internal.query;

import org.strandseek.seq.internal.Symbols;

/**
 * The k + 1 split. However k errors fall, one of k + 1 disjoint pieces of a pattern has none, so
 * looking for the pieces exactly misses no hit.
 */
public final class Pieces {
  private final Symbols symbols;
  private final Probes probes;
  private final int k;

  /** The bits of information in each pattern letter, for a text of evenly used residues. */
  private final double[] information = new double[256];

  public Pieces(Query query, Probes probes) {
    this.symbols = query.symbols();
    this.probes = probes;
    this.k = query.k();
    double residues = Symbols.effectiveSize(symbols.alphabet());
    for (int letter = 0; letter < 256; letter++) {
      information[letter] =
          Math.max(
              0, Math.log(residues / Math.max(1, symbols.degeneracy((byte) letter))) / Math.log(2));
    }
  }

  /**
   * The k + 2 borders of a probe's pieces, as indexes into the probes' letters. The pieces share
   * the information evenly rather than the letters, so that a run of N makes none worthless.
   */
  public int[] borders(int probe) {
    return borders(probe, k + 1);
  }

  /** The same for any number of pieces up to the probe's length. */
  public int[] borders(int probe, int count) {
    int at = probes.from(probe);
    int end = at + probes.length(probe);
    int[] borders = new int[count + 1];
    double left = bits(at, end);
    for (int piece = 0; piece < count; piece++) {
      borders[piece] = at;
      int later = count - 1 - piece;
      double share = left / (later + 1);
      double taken = 0;
      do {
        taken += bits(at++);
      } while (at < end - later && taken + bits(at) / 2 <= share);
      left -= taken;
    }
    borders[count] = end;
    return borders;
  }

  /** The length of the longest of so many pieces. */
  public int longest(int probe, int count) {
    int[] borders = borders(probe, count);
    int longest = 0;
    for (int piece = 0; piece < count; piece++) {
      longest = Math.max(longest, borders[piece + 1] - borders[piece]);
    }
    return longest;
  }

  public double bits(int index) {
    return information[probes.letters()[index] & 0xFF];
  }

  public double bits(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += bits(i);
    }
    return sum;
  }

  /** Where the most informative window of a length begins in {@code [from, to)}. */
  public int bestWindow(int from, int to, int length) {
    int best = from;
    double gain = 0;
    for (int start = from + 1; start + length <= to; start++) {
      gain += bits(start + length - 1) - bits(start - 1);
      if (gain > 1e-9) {
        best = start;
        gain = 0;
      }
    }
    return best;
  }

  /** The number of plain strings that {@code [from, to)} stands for. */
  public double variants(int from, int to) {
    double product = 1;
    for (int i = from; i < to; i++) {
      product *= symbols.degeneracy(probes.letters()[i]);
    }
    return product;
  }
}
