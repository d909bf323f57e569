package org.strandseek.find.internal.pattern;

import static org.strandseek.internal.Failures.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strandseek.find.Motif;
import org.strandseek.find.internal.query.Template;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.internal.Symbols;

/**
 * The motifs of a search, valid and spelled as results show them.
 *
 * @param templates by their index, those of the motifs that are more than a string of letters
 */
public record CheckedMotifs(List<Motif> motifs, SortedMap<Integer, Template> templates) {
  /** Each must have more letters than the errors allowed, beside those of an exact 3' end. */
  public static CheckedMotifs of(List<Motif> given, Symbols symbols, int k, int exact3) {
    List<Motif> motifs = new ArrayList<>(given);
    SortedMap<Integer, Template> templates = new TreeMap<>();
    for (int index = 0; index < motifs.size(); index++) {
      Motif motif = motifs.get(index);
      long shortest;
      if (Notation.isLetters(motif.sequence(), symbols)) {
        shortest = Notation.length(motif.name(), motif.sequence(), symbols);
      } else {
        Template template = Notation.template(motif.name(), motif.sequence(), symbols);
        motifs.set(index, new Motif(motif.name(), template.spelled()));
        if (!template.isPlain()) {
          templates.put(index, template);
        }
        shortest = template.shortest();
      }
      if (k >= shortest - exact3) {
        throw new IllegalArgumentException(
            "pattern "
                + Utf8.quote(motif.name())
                + " would match anywhere: the errors allowed ("
                + k
                + ") must be fewer than its "
                + Math.max(0, shortest - exact3)
                + (exact3 > 0 ? " letters outside the exact 3' end" : " letters"));
      }
    }
    return new CheckedMotifs(Collections.unmodifiableList(motifs), templates);
  }

  /** The same between two strings of letters, as a guide is with its PAM. */
  public CheckedMotifs between(String before, String after) {
    SortedMap<Integer, Template> longer = new TreeMap<>();
    templates.forEach(
        (index, template) -> {
          require(!template.isAnchored(), "a pattern with < or > leaves no room for a PAM");
          longer.put(
              index, NotationParser.parse(before + template.spelled() + after, template.symbols()));
        });
    return new CheckedMotifs(
        motifs.stream()
            .map(motif -> new Motif(motif.name(), before + motif.sequence() + after))
            .toList(),
        longer);
  }
}
