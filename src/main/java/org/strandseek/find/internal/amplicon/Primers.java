package org.strandseek.find.internal.amplicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.strandseek.find.Motif;
import org.strandseek.find.PrimerPair;
import org.strandseek.seq.Strand;

/** The distinct primers of some pairs, numbered, and the pairs in which each is used. */
public final class Primers {
  /** A pair's number, and its strand when a given primer is the left one and another the right. */
  record Use(int pair, Strand strand, int rightPrimer) {}

  private final List<PrimerPair> pairs;
  private final List<Motif> distinct = new ArrayList<>();
  private final List<List<Use>> uses = new ArrayList<>();

  public Primers(List<PrimerPair> pairs) {
    this.pairs = pairs;
    Map<String, Integer> numbers = new HashMap<>();
    for (int pair = 0; pair < pairs.size(); pair++) {
      int forward = number(pairs.get(pair).forward(), numbers);
      int reverse = number(pairs.get(pair).reverse(), numbers);
      uses.get(forward).add(new Use(pair, Strand.PLUS, reverse));
      // One primer used on both sides would give each product twice.
      if (forward != reverse) {
        uses.get(reverse).add(new Use(pair, Strand.MINUS, forward));
      }
    }
  }

  private int number(String primer, Map<String, Integer> numbers) {
    return numbers.computeIfAbsent(
        primer.toUpperCase(Locale.ROOT),
        key -> {
          distinct.add(Motif.of(primer));
          uses.add(new ArrayList<>());
          return distinct.size() - 1;
        });
  }

  public List<Motif> distinct() {
    return distinct;
  }

  PrimerPair pair(int number) {
    return pairs.get(number);
  }

  /** A primer's uses as the left one. */
  List<Use> uses(int primer) {
    return uses.get(primer);
  }
}
