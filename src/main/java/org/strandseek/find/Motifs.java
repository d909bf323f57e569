package org.strandseek.find;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.strandseek.find.internal.pattern.MotifFile;
import org.strandseek.find.internal.pattern.Notation;
import org.strandseek.find.internal.pattern.Reading;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/** Motifs from what people type and keep in files. */
public final class Motifs {
  private Motifs() {}

  /**
   * Returns the motif for a typed pattern, named by its letters. Text stays as it is. DNA may have
   * choices ({@code [AG]}), repeats (<code>N{5}</code>), spacers (<code>N{15,19}</code>), inosine,
   * and the marks of cuts and order sheets: {@code 5'-/5Phos/G^AATTC-3'} is GAATTC. Protein may be
   * PROSITE: <code>&lt;C-x(2,4)-[ST]-{P}</code>.
   *
   * @throws IllegalArgumentException if it is not valid; the message is meant for the user
   */
  public static Motif parse(String written, Alphabet alphabet) {
    return Motif.of(
        alphabet == Alphabet.TEXT || written.isEmpty()
            ? written
            : Notation.read(written, written, Symbols.of(alphabet, false)));
  }

  /** As {@link #parse}, for patterns between commas. In text, a comma is a letter. */
  public static List<Motif> parseList(String written, Alphabet alphabet) {
    List<Motif> motifs = new ArrayList<>();
    for (String item : alphabet == Alphabet.TEXT ? List.of(written) : Notation.items(written)) {
      motifs.add(parse(item, alphabet));
    }
    return motifs;
  }

  /**
   * Reads FASTA, one sequence a line, or a table of names and sequences, also as .xlsx. For text,
   * each line that is not empty is a pattern as it stands. Repeated names are kept, with a warning.
   *
   * @throws InputException if a pattern is not valid, there is none, or it is in doubt which column
   *     holds the sequences
   */
  public static List<Motif> read(Source source, Alphabet alphabet, Consumer<String> warnings)
      throws IOException {
    return read(source, alphabet, TableColumns.EVIDENT, warnings, note -> {});
  }

  /**
   * As {@link #read(Source, Alphabet, Consumer)}, from some columns of a table.
   *
   * @param notes takes which columns were read and which lines were skipped
   */
  public static List<Motif> read(
      Source source,
      Alphabet alphabet,
      TableColumns columns,
      Consumer<String> warnings,
      Consumer<String> notes)
      throws IOException {
    List<Motif> motifs = new ArrayList<>();
    MotifFile.read(
        source,
        new Reading(Reading.Purpose.MOTIFS, Symbols.of(alphabet, false), columns, warnings, notes),
        (name, sequences) -> motifs.add(new Motif(name, sequences.get(0))));
    Set<String> names = new HashSet<>(2 * motifs.size());
    Set<String> repeated = new LinkedHashSet<>();
    for (Motif motif : motifs) {
      if (!names.add(motif.name())) {
        repeated.add(motif.name());
      }
    }
    if (!repeated.isEmpty()) {
      warnings.accept(
          source.name()
              + ": the name "
              + Utf8.quote(repeated.iterator().next())
              + (repeated.size() > 1 ? " and " + (repeated.size() - 1) + " more stand" : " stands")
              + " more than once; all patterns are kept");
    }
    return motifs;
  }
}
