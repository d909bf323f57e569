package org.strandseek.find;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strandseek.find.internal.pattern.MotifFile;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;

/**
 * Two primers, each written 5' to 3'.
 *
 * @param name what results call the pair
 */
public record PrimerPair(String name, String forward, String reverse) {
  /** A stem, a side, and perhaps a variant, as in {@code nCoV_7_LEFT_alt0}. */
  private static final Pattern ENDING =
      Pattern.compile(
          "(?is)(.*)[_.-](?:(LEFT|F|FW|FWD|FOR|FORWARD)|RIGHT|R|RV|REV|REVERSE)(?:[_.-]?alt\\w*|_\\d+)?");

  /**
   * Reads a table with a name and two primers in a row, or any pattern file of single primers whose
   * names end in _LEFT and _RIGHT or _F and _R. Then each left variant (_alt...) pairs with each
   * right one, under the name LEFT+RIGHT.
   *
   * @throws InputException if a primer is not valid or has no partner
   */
  public static List<PrimerPair> read(Source source, Consumer<String> warnings) throws IOException {
    List<PrimerPair> pairs = new ArrayList<>();
    List<Motif> singles = new ArrayList<>();
    MotifFile.read(
        source,
        Alphabet.DNA,
        2,
        warnings,
        (name, sequences) -> {
          if (sequences.size() == 2) {
            pairs.add(new PrimerPair(name, sequences.get(0), sequences.get(1)));
          } else {
            singles.add(new Motif(name, sequences.get(0)));
          }
        });
    Map<String, List<List<Motif>>> byStem = new LinkedHashMap<>();
    for (Motif primer : singles) {
      Matcher name = ENDING.matcher(primer.name());
      if (!name.matches()) {
        throw new InputException(
            source.name()
                + ": cannot tell the side of primer "
                + Utf8.quote(primer.name())
                + "; end the names in _F and _R or _LEFT and _RIGHT, or put a pair in each row");
      }
      byStem
          .computeIfAbsent(name.group(1), stem -> List.of(new ArrayList<>(), new ArrayList<>()))
          .get(name.group(2) != null ? 0 : 1)
          .add(primer);
    }
    for (List<List<Motif>> sides : byStem.values()) {
      if (sides.get(0).isEmpty() || sides.get(1).isEmpty()) {
        throw new InputException(
            source.name()
                + ": primer "
                + Utf8.quote(sides.get(sides.get(0).isEmpty() ? 1 : 0).get(0).name())
                + " has no partner on the other side");
      }
      for (Motif left : sides.get(0)) {
        for (Motif right : sides.get(1)) {
          pairs.add(
              new PrimerPair(left.name() + "+" + right.name(), left.sequence(), right.sequence()));
        }
      }
    }
    return pairs;
  }
}
