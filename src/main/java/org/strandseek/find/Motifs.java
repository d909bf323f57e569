package org.strandseek.find;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.strandseek.find.internal.pattern.MotifFile;
import org.strandseek.find.internal.pattern.MotifRules;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;

/** Motifs from what people type and keep in files. */
public final class Motifs {
  private Motifs() {}

  /** Returns the motif for typed letters. Except in text, {@code 5'-ACG TTA-3'} is ACGTTA. */
  public static Motif parse(String written, Alphabet alphabet) {
    return Motif.of(alphabet == Alphabet.TEXT ? written : MotifRules.bare(written));
  }

  /**
   * Reads FASTA, one sequence a line, or a table of names and sequences. For text, each line that
   * is not empty is a pattern as it stands. Repeated names are kept, with a warning.
   *
   * @throws InputException if a pattern is not valid, there is none, or it is in doubt which column
   *     holds the sequences
   */
  public static List<Motif> read(Source source, Alphabet alphabet, Consumer<String> warnings)
      throws IOException {
    List<Motif> motifs = new ArrayList<>();
    MotifFile.read(
        source,
        alphabet,
        1,
        warnings,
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
