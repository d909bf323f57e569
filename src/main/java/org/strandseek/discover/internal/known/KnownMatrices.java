package org.strandseek.discover.internal.known;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strandseek.discover.KnownMatch;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.Strand;

/** Looks a motif up in a collection. */
public final class KnownMatrices {
  private static final int MOST_MATCHES = 3;

  /** Below this, two logos share hardly more than a few bases. */
  private static final double LEAST_SIMILARITY = 0.65;

  private record Entry(Matrix matrix, Shape plus, Shape minus) {}

  private final List<Entry> entries = new ArrayList<>();

  public KnownMatrices(List<Matrix> collection) {
    for (Matrix matrix : collection) {
      Shape shape = Shape.of(matrix);
      entries.add(new Entry(matrix, shape, shape.reverseComplement()));
    }
  }

  /** The best first; of equals, the earlier in the collection. A matrix is not its own match. */
  public List<KnownMatch> matches(Matrix motif) {
    Shape query = Shape.of(motif);
    List<KnownMatch> matches = new ArrayList<>();
    for (Entry known : entries) {
      Shape.Overlay plus = query.overlay(known.plus);
      Shape.Overlay minus = query.overlay(known.minus);
      // A palindrome's two strands differ only by rounding.
      Strand strand = minus.similarity() > plus.similarity() + 1e-9 ? Strand.MINUS : Strand.PLUS;
      Shape.Overlay best = strand == Strand.PLUS ? plus : minus;
      if (best.similarity() >= LEAST_SIMILARITY && !known.matrix.equals(motif)) {
        matches.add(new KnownMatch(known.matrix, strand, best.offset(), best.similarity()));
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match.similarity()));
    return matches.subList(0, Math.min(MOST_MATCHES, matches.size()));
  }
}
