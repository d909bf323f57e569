package org.strandseek.find.internal.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.strandseek.find.Hit;
import org.strandseek.find.Motif;
import org.strandseek.find.internal.query.Template;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Symbols;

/**
 * Gives a hit the form of its motif that its CIGAR aligns, to be drawn letter over letter. A class
 * of amino acids is drawn as {@code +}. For one thread.
 */
public final class AlignedForms implements UnaryOperator<Hit> {
  private record Forms(List<String> letters, Symbols palette) {}

  private final Symbols symbols;
  private final Map<String, Forms> known = new HashMap<>();

  /** Takes the alphabet of the motifs. */
  public AlignedForms(Alphabet alphabet) {
    symbols = Symbols.of(alphabet, false);
  }

  @Override
  public Hit apply(Hit hit) {
    if (Notation.isLetters(hit.motif().sequence(), symbols)) {
      return hit;
    }
    StringBuilder columns = new StringBuilder(CigarBuilder.expand(hit.cigar()));
    if (hit.strand() == Strand.MINUS) {
      columns.reverse();
    }
    long length = columns.chars().filter(column -> column != 'D').count();
    Forms forms = known.computeIfAbsent(hit.motif().sequence(), this::forms);
    String aligned =
        forms.letters.stream()
            .filter(form -> form.length() == length)
            .filter(form -> fits(form, columns, hit.matched(), forms.palette))
            .findFirst()
            .orElseThrow();
    return new Hit(
        hit.record(),
        new Motif(hit.motif().name(), aligned.replaceAll("\\P{ASCII}", "+")),
        hit.motifIndex(),
        hit.strand(),
        hit.start(),
        hit.end(),
        hit.errors(),
        hit.matched(),
        hit.cigar(),
        hit.flanks());
  }

  private Forms forms(String pattern) {
    Template template = Notation.template(pattern, pattern, symbols);
    Symbols palette = symbols.withClasses(template.classes());
    return new Forms(
        template.forms(palette).stream().map(form -> form.replaceAll("[<>]", "")).toList(),
        palette);
  }

  private static boolean fits(String form, CharSequence columns, String text, Symbols palette) {
    for (int column = 0, i = 0, j = 0; column < columns.length(); column++) {
      char operation = columns.charAt(column);
      if ((operation == '=' || operation == 'X')
          && palette.matches((byte) form.charAt(i), (byte) text.charAt(j)) != (operation == '=')) {
        return false;
      }
      i += operation == 'D' ? 0 : 1;
      j += operation == 'I' ? 0 : 1;
    }
    return true;
  }
}
