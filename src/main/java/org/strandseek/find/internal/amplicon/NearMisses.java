package org.strandseek.find.internal.amplicon;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.strandseek.find.internal.amplicon.Primers.Use;
import org.strandseek.find.internal.amplicon.SiteList.Site;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Strand;

/**
 * For each pair without a product, the closest that its primers bind to each other, and what is
 * wrong with that. For the writing stage, which sees the chunks in order.
 */
final class NearMisses {
  /** Beyond this, two sites have nothing to do with each other. */
  private static final int FURTHEST = 1_000_000;

  private enum Cause {
    TOO_LONG("its primers face each other over %d bases; raise --max-length"),
    TOO_SHORT("its primers face each other over only %d bases; lower --min-length"),
    REVERSE_TURNED(
        "its primers bind the same strand, over %d bases; the reverse primer seems to be given as"
            + " its reverse complement"),
    FORWARD_TURNED(
        "its primers bind the same strand, over %d bases; the forward primer seems to be given as"
            + " its reverse complement"),
    BACK_TO_BACK(
        "its primers face away from each other, over %d bases; both may be given as their reverse"
            + " complements, or the record needs --circular");

    final String text;

    Cause(String text) {
      this.text = text;
    }
  }

  private record Miss(Cause cause, long span) {}

  private record Earlier(long record, long start, long end) {}

  private final Pcr pcr;
  private final Primers primers;
  private final BitSet productive = new BitSet();
  private final Map<Integer, Miss> misses = new TreeMap<>();

  /** By the slot of a primer and strand, its last site in the source's earlier chunks. */
  private final Map<Integer, Earlier> earlier = new HashMap<>();

  NearMisses(Pcr pcr) {
    this.pcr = pcr;
    this.primers = pcr.panel().primers();
  }

  void addProduct(int pair) {
    productive.set(pair);
  }

  /** Takes a chunk after its products. */
  void add(SiteTable sites, Substrate substrate) {
    for (int primer : sites.bound()) {
      for (Use use : primers.uses(primer)) {
        if (!productive.get(use.pair())) {
          for (Strand strand : Strand.values()) {
            measure(use, Strand.PLUS, strand, sites, substrate);
            measure(use, Strand.MINUS, strand, sites, substrate);
          }
        }
      }
    }
    if (substrate.read().endsSource()) {
      earlier.clear();
      return;
    }
    for (int primer : sites.bound()) {
      for (Strand strand : Strand.values()) {
        SiteList list = sites.sites(primer, strand);
        int owned = list.before(substrate.text().segment(substrate.text().size() - 1).ownTo);
        if (owned > 0) {
          earlier.put(SiteTable.slot(primer, strand), place(list.get(owned - 1), substrate));
        }
      }
    }
  }

  private static Earlier place(Site site, Substrate substrate) {
    return new Earlier(
        substrate.segmentAt(site.start()).number,
        substrate.position(site.start()),
        substrate.position(site.end() - 1) + 1);
  }

  /** From each site of the use's left primer, back to the nearest of its other one. */
  private void measure(Use use, Strand first, Strand second, SiteTable sites, Substrate substrate) {
    SiteList firsts = sites.sites(use.right(), first);
    SiteList seconds = sites.sites(use.left(), second);
    Earlier carried = earlier.get(SiteTable.slot(use.right(), first));
    boolean facing = first == Strand.PLUS && second == Strand.MINUS;
    if ((firsts.size() == 0 && carried == null) || (!facing && use.left() == use.right())) {
      return;
    }
    for (int i = 0; i < seconds.size(); i++) {
      Site site = seconds.get(i);
      int nearest =
          firsts.size() == 0 ? -1 : firsts.before(site.start() - firsts.longest() + 1) - 1;
      Earlier from = nearest < 0 ? carried : place(firsts.get(nearest), substrate);
      Earlier to = place(site, substrate);
      if (from != null && from.record == to.record && from.end <= to.start) {
        note(use, first, second, to.end - from.start);
        if (from.end == to.start) {
          // None is nearer, and in a repeat there are millions.
          return;
        }
      }
    }
  }

  private void note(Use use, Strand first, Strand second, long span) {
    Cause cause;
    if (first == second) {
      // The primer that points away from the other is the one to turn.
      boolean forward = (use.strand() == Strand.PLUS) == (first == Strand.PLUS);
      cause = forward ? Cause.FORWARD_TURNED : Cause.REVERSE_TURNED;
    } else if (first == Strand.MINUS) {
      cause = Cause.BACK_TO_BACK;
    } else {
      cause = span > pcr.maxLength() ? Cause.TOO_LONG : Cause.TOO_SHORT;
    }
    Miss best = misses.get(use.pair());
    if (span <= (cause == Cause.TOO_LONG ? FURTHEST : pcr.maxLength())
        && (best == null
            || span < best.span
            || (span == best.span && cause.compareTo(best.cause) < 0))) {
      misses.put(use.pair(), new Miss(cause, span));
    }
  }

  /** One warning for each cause, which names the first pair that has it. */
  void explain(Consumer<String> warnings) {
    Map<Cause, Integer> counts = new EnumMap<>(Cause.class);
    misses.keySet().removeIf(productive::get);
    misses.values().forEach(miss -> counts.merge(miss.cause, 1, Integer::sum));
    misses.forEach(
        (pair, miss) -> {
          Integer count = counts.remove(miss.cause);
          if (count != null) {
            warnings.accept(
                "pair "
                    + Utf8.quote(primers.pairs().get(pair).name())
                    + (count > 1 ? ", like " + (count - 1) + " more," : "")
                    + " gave no product: "
                    + miss.cause.text.replace("%d", Long.toString(miss.span)));
          }
        });
  }
}
