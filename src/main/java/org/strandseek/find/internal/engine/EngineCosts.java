package org.strandseek.find.internal.engine;

import java.util.List;
import org.strandseek.find.internal.query.Query;

/**
 * What the engines take, in nanoseconds for each letter of text, from the kernel benchmarks. Only
 * their ratios matter.
 */
final class EngineCosts {
  /** One pattern letter ANDed in, for 512 positions an instruction. */
  private static final double PLANE_LETTER = 0.002;

  /** Setting a filter's marks and reading them back. */
  private static final double PLANE_PIECE = 0.004;

  /** Pairing a piece's marks with those of the later pieces. */
  private static final double PLANE_PAIR = 0.004;

  /** One pattern letter added to the mismatch counters: a shift and a full adder. */
  private static final double COUNTER_LETTER = 0.005;

  /** One column of one block of Myers's bit vectors. */
  private static final double MYERS_STEP = 3;

  /** The same in vector lanes. */
  private static final double LANE_STEP = 0.45;

  /** Each edit allowed makes chance matches of a lane's rows about 2^5.4 times as many. */
  private static final double BITS_PER_EDIT = 5.4;

  /**
   * One run on one diagonal of the diagonal filter, which lets about one candidate in eight
   * through.
   */
  private static final double RUN_STEP = 0.5;

  /** Reaching a candidate, mostly a mispredicted branch or two. */
  private static final double CANDIDATE = 15;

  /** Rolling the hash and asking the filter, whatever the number of seeds. */
  static final double TABLE_PASS = 1.5;

  /** The same for every eighth window. */
  static final double SAMPLED_PASS = 0.35;

  /** Reading a window from the planes and asking a table of neighbourhoods. */
  private static final double LOOK_UP = 2.5;

  /** Comparing one probe from such a table with the text, a word at once. */
  private static final double NEIGHBOUR = 6;

  /** Genomes repeat themselves, so pieces occur more often than in random text. */
  private static final double BIAS = 1.3;

  private final Query query;

  EngineCosts(Query query) {
    this.query = query;
  }

  /** Checking a probe of length m at the given share of positions. */
  double candidates(double rate, int m) {
    int k = query.k();
    double check = query.indels() ? myers(m) * (m + 2 * k) : Math.min(m, 2 * (k + 1));
    if (query.indels() && query.onPlanes() && DiagonalFilter.isUseful(m, k)) {
      check = RUN_STEP * (k + 2) * (2 * k + 1) + check / 8;
    }
    return BIAS * rate * (CANDIDATE + check);
  }

  double split(List<PlaneFilter> filters, int m) {
    double rate = 0;
    for (PlaneFilter filter : filters) {
      rate += filter.passRate();
    }
    return marking(filters) + candidates(rate, m);
  }

  /** Looking the places of one pass up among the neighbourhoods of so many probes. */
  double neighbours(NeighbourEngine.Layout layout, int probes) {
    int farLookUps = 2 * layout.slack() + 1;
    double met =
        probes
            * (layout.near().size() + farLookUps * layout.far().size())
            / Math.pow(4, layout.near().length());
    return layout.pam().passRate()
        * (LOOK_UP * (1 + farLookUps) + BIAS * met * (query.indels() ? 4 * CANDIDATE : NEIGHBOUR));
  }

  /** Whether a split's candidates cost more than pairing its pieces would. */
  boolean mayGainByPairs(List<PlaneFilter> filters, int m) {
    return split(filters, m) - marking(filters) > PLANE_PAIR * filters.size();
  }

  double pairedSplit(List<PlaneFilter> filters, int m) {
    return marking(filters)
        + PLANE_PAIR * (filters.size() - 1)
        + candidates(PairedSplitEngine.passRate(filters), m);
  }

  private static double marking(List<PlaneFilter> filters) {
    double cost = 0;
    for (PlaneFilter filter : filters) {
      cost += PLANE_PIECE + PLANE_LETTER * filter.letterCount();
    }
    return cost;
  }

  /**
   * Into how many parts a probe with so many bits of information is best cut for the lanes; 0 if
   * the plain scan is cheaper.
   */
  int laneParts(int m, double bits) {
    int best = 0;
    double least = myers(m);
    for (int parts = 1; query.onPlanes() && parts <= (m + 15) / 16; parts++) {
      double cost = lanes(m, bits, parts);
      if (cost < least) {
        least = cost;
        best = parts;
      }
    }
    return best;
  }

  private double lanes(int m, double bits, int parts) {
    int rows = LaneEngine.rows(m, parts);
    int edits = query.k() / parts;
    double passRate = Math.pow(2, BITS_PER_EDIT * edits - bits * rows / m);
    return rows == m ? LANE_STEP : parts * (LANE_STEP + candidates(passRate, m));
  }

  /** After so many letters, random text is five deviations beyond k mismatches. */
  int countedLetters(int m, double bits) {
    double differs = 1 - Math.pow(2, -bits / m);
    int letters = query.k() + 1;
    while (letters < m
        && letters * differs - 5 * Math.sqrt(letters * differs * (1 - differs)) < query.k()) {
      letters++;
    }
    return letters;
  }

  /** Reading the whole text for one probe; for exact text, by Boyer-Moore. */
  double scan(int m, double bits, boolean plain) {
    if (query.indels()) {
      int parts = laneParts(m, bits);
      return parts > 0 ? lanes(m, bits, parts) : myers(m);
    }
    if (query.onPlanes()) {
      return 2 * PLANE_PIECE + COUNTER_LETTER * countedLetters(m, bits);
    }
    return query.k() == 0 && plain ? 4.0 / Math.min(m, 16) : 2.0 * (query.k() + 1);
  }

  /**
   * Trying the forms of one motif together. Protein leaves the trunk at few positions, so it costs
   * about as much as one form. DNA gets past a trunk of six letters far more often, the more so
   * with each mismatch.
   */
  double trie(int forms) {
    double trunk = 2.0 * (query.k() + 1);
    return query.onPlanes() ? 3 * trunk + forms * Math.pow(6, query.k()) / 1000 : trunk;
  }

  /** With the cut-off, random text keeps about 2k rows alive. */
  private double myers(int m) {
    return m <= 64 ? MYERS_STEP : 1.5 * MYERS_STEP * Math.min((m + 63) / 64, 1 + query.k() / 28);
  }
}
