package org.strandseek.report.internal.table;

import org.strandseek.find.Hit;
import org.strandseek.internal.Utf8;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.Site;
import org.strandseek.seq.internal.Dna;

/**
 * What {@link PrettyHits} shows of a hit beside its place.
 *
 * @param verdict how good it is, in a few words
 */
public record HitPicture(String verdict, AlignedRows rows, Hit.Flanks flanks) {
  public static HitPicture of(Hit hit) {
    return new HitPicture(
        hit.errors() + (hit.errors() == 1 ? " error" : " errors"),
        AlignedRows.of(hit),
        hit.flanks());
  }

  /** A site under its matrix's consensus, which has an IUPAC code where the best bases tie. */
  public static HitPicture of(Site site) {
    byte[] matched = Utf8.encode(site.matched());
    byte[] consensus = new byte[matched.length];
    StringBuilder columns = new StringBuilder();
    for (int position = 0; position < matched.length; position++) {
      int best = bestBases(site.matrix(), position);
      consensus[position] = Dna.code(best);
      columns.append((Dna.bases(matched[position]) & best) == 0 ? 'X' : '=');
    }
    String verdict =
        "score "
            + Decimal.HUNDREDTHS.spell(site.score())
            + "  p "
            + Decimal.PROBABILITY.spell(site.pValue());
    if (site.qValue().isPresent()) {
      verdict += "  q " + Decimal.PROBABILITY.spell(site.qValue().getAsDouble());
    }
    return new HitPicture(
        verdict, new AlignedRows(columns.toString(), consensus, matched), new Hit.Flanks("", ""));
  }

  private static int bestBases(Matrix matrix, int position) {
    int bases = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int base = 0; base < 4; base++) {
      double value = matrix.value(position, base);
      if (value >= most) {
        bases = (value > most ? 0 : bases) | 1 << base;
        most = value;
      }
    }
    return bases;
  }
}
