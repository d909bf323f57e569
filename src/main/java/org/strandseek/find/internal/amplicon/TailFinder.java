package org.strandseek.find.internal.amplicon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strandseek.find.internal.amplicon.Joiner.Join;
import org.strandseek.find.internal.amplicon.Primers.Use;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Looks in one thread's chunk for a product that the primers' 3' ends alone would give. */
final class TailFinder {
  private final Pcr pcr;
  private final Substrate substrate;
  private final Joiner ends;

  TailFinder(Pcr pcr, Pcr.Panel ends, Substrate substrate) {
    this.pcr = pcr;
    this.substrate = substrate;
    this.ends = new Joiner(pcr, ends, substrate);
  }

  /** What to tell the user of the first such product. */
  Optional<String> search() throws IOException {
    ends.load();
    List<String> advice = new ArrayList<>();
    ends.forEach(
        fans -> {
          Joiner.joins(fans).stream().findFirst().flatMap(this::advise).ifPresent(advice::add);
          return advice.isEmpty();
        });
    return advice.stream().findFirst();
  }

  private Optional<String> advise(Join join) {
    Primers primers = pcr.panel().primers();
    Use whole = primers.forwardUse(join.use().pair());
    boolean plus = join.use().strand() == Strand.PLUS;
    String left = primers.distinct().get(plus ? whole.left() : whole.right()).sequence();
    String right = primers.distinct().get(plus ? whole.right() : whole.left()).sequence();
    int leftBound = bound(left, join.left().end() - 1, -1);
    int rightBound = bound(right, join.right().start(), 1);
    boolean leftHasTail = leftBound < left.length();
    boolean rightHasTail = rightBound < right.length();
    if (!leftHasTail && !rightHasTail) {
      return Optional.empty();
    }
    boolean nameLeft = leftHasTail && (!rightHasTail || leftBound <= rightBound);
    int bases = nameLeft ? leftBound : rightBound;
    return Optional.of(
        "pair "
            + Utf8.quote(primers.pairs().get(whole.pair()).name())
            + " gave no product: its "
            + (nameLeft == plus ? "forward" : "reverse")
            + " primer binds only with its last "
            + bases
            + " bases; if the rest is a 5' tail, give --anneal "
            + bases);
  }

  /** How many of a primer's last bases match, from its 3' end at an index outwards. */
  private int bound(String primer, int end, int step) {
    Symbols symbols = pcr.panel().search().query().symbols();
    byte[] text = substrate.text().letters();
    int room =
        step < 0 ? end + 1 - substrate.segmentAt(end).from : substrate.segmentAt(end).to - end;
    int count = 0;
    while (count < Math.min(room, primer.length())) {
      byte letter = text[end + step * count];
      byte base = (byte) primer.charAt(primer.length() - 1 - count);
      if (!symbols.matches(base, step < 0 ? letter : Dna.complement(letter))) {
        break;
      }
      count++;
    }
    return count;
  }
}
