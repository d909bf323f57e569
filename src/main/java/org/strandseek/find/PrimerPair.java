package org.strandseek.find;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.strandseek.find.internal.pattern.Assays;
import org.strandseek.find.internal.pattern.Reading;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * Two primers, each written 5' to 3'.
 *
 * @param name what results call the pair
 * @param probe the probe of a qPCR assay, which may read along either strand
 */
public record PrimerPair(String name, String forward, String reverse, Optional<String> probe) {
  /** Refuses nulls. The letters are checked when a search is built. */
  public PrimerPair {
    Objects.requireNonNull(name);
    Objects.requireNonNull(forward);
    Objects.requireNonNull(reverse);
    Objects.requireNonNull(probe);
  }

  /** A pair without a probe. */
  public PrimerPair(String name, String forward, String reverse) {
    this(name, forward, reverse, Optional.empty());
  }

  /**
   * Reads a table with a name, two primers and perhaps a probe in a row, or any pattern file of
   * single primers whose names tell their sides, as _LEFT and _RIGHT or 515F and 806R do. Those
   * pair under the name FORWARD+REVERSE.
   *
   * @throws InputException if a primer is not valid or has no partner, or the layout is in doubt
   */
  public static List<PrimerPair> read(Source source, Consumer<String> warnings) throws IOException {
    return read(source, TableColumns.EVIDENT, warnings, note -> {});
  }

  /**
   * As {@link #read(Source, Consumer)}, from some columns of a table.
   *
   * @param notes takes which columns were read and which lines were skipped
   */
  public static List<PrimerPair> read(
      Source source, TableColumns columns, Consumer<String> warnings, Consumer<String> notes)
      throws IOException {
    List<PrimerPair> pairs = new ArrayList<>();
    Assays.read(
        source,
        new Reading(
            Reading.Purpose.PRIMERS, Symbols.of(Alphabet.DNA, true), columns, warnings, notes),
        (name, oligos) ->
            pairs.add(
                new PrimerPair(
                    name, oligos.get(0), oligos.get(1), oligos.stream().skip(2).findFirst())));
    return pairs;
  }
}
