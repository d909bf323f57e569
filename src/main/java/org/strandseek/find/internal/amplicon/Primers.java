package org.strandseek.find.internal.amplicon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.strandseek.find.Motif;
import org.strandseek.find.PrimerPair;
import org.strandseek.seq.Strand;

/** The distinct primers and probes of some pairs, numbered, and the pairs that use each primer. */
public final class Primers {
  /** A pair's number, and its strand when one given primer is the left and another the right. */
  record Use(int pair, Strand strand, int left, int right) {}

  private final List<PrimerPair> pairs;
  private final Oligos primers = new Oligos();
  private final Oligos probes = new Oligos();
  private final List<List<Use>> uses = new ArrayList<>();
  private final List<Use> forwardUses = new ArrayList<>();

  /** Takes what gives the part of a primer that is to be matched. */
  public Primers(List<PrimerPair> pairs, UnaryOperator<String> annealing) {
    this.pairs = pairs;
    for (PrimerPair pair : pairs) {
      int forward = primers.number(annealing.apply(pair.forward()));
      int reverse = primers.number(annealing.apply(pair.reverse()));
      pair.probe().ifPresent(probes::number);
      while (uses.size() < primers.motifs().size()) {
        uses.add(new ArrayList<>());
      }
      Use use = new Use(forwardUses.size(), Strand.PLUS, forward, reverse);
      forwardUses.add(use);
      uses.get(forward).add(use);
      // One primer used on both sides would give each product twice.
      if (forward != reverse) {
        uses.get(reverse).add(new Use(use.pair, Strand.MINUS, reverse, forward));
      }
    }
  }

  public List<Motif> distinct() {
    return primers.motifs();
  }

  public List<Motif> distinctProbes() {
    return probes.motifs();
  }

  List<PrimerPair> pairs() {
    return pairs;
  }

  /** The use of a pair in which its forward primer is the left one. */
  Use forwardUse(int pair) {
    return forwardUses.get(pair);
  }

  /** The number of one of the pairs' probes. */
  int probe(String sequence) {
    return probes.numberOf(sequence);
  }

  /** A primer's uses as the left one. */
  List<Use> uses(int primer) {
    return uses.get(primer);
  }
}
