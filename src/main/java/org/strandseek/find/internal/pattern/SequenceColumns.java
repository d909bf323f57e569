package org.strandseek.find.internal.pattern;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.strandseek.find.internal.pattern.Reading.Purpose;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;

/**
 * Picks the columns that hold the sequences. Where more than one choice is plausible it throws
 * IllegalArgumentException, with the options that settle it.
 */
final class SequenceColumns {
  private static final List<Side> ASSAY = List.of(Side.FORWARD, Side.REVERSE, Side.PROBE);
  private static final List<Side> INDEXES = List.of(Side.I7, Side.I5);

  private final List<SampledColumn> all;
  private final Reading reading;

  private SequenceColumns(List<SampledColumn> all, Reading reading) {
    this.all = all;
    this.reading = reading;
  }

  /** Takes the columns in which the most sequence-like row has its sequences. */
  static List<SampledColumn> choose(
      List<SampledColumn> all, List<Integer> likely, Reading reading) {
    SequenceColumns choice = new SequenceColumns(all, reading);
    return choice.among(choice.candidates(likely));
  }

  /** Those that may hold sequences, less those that are plainly names beside a better one. */
  private List<SampledColumn> candidates(List<Integer> likely) {
    List<SampledColumn> valid =
        only(all, column -> column.look().isAtLeast(Look.CODE) && !isHeadedAsNames(column));
    Look best = valid.stream().map(SampledColumn::look).max(Look::compareTo).orElse(Look.TEXT);
    if (!best.isAtLeast(Look.SITE)) {
      // Where most cells of the true column are faulty, a column of names must not take its place.
      List<SampledColumn> others =
          only(all, column -> likely.contains(column.index()) && !isHeadedAsNames(column));
      valid =
          only(
              all,
              column ->
                  others.contains(column)
                      || (column.look() == best && best != Look.TEXT && !isHeadedAsNames(column)));
      return valid;
    }
    List<SampledColumn> strong = only(valid, column -> column.look().isAtLeast(Look.SITE));
    return only(valid, column -> strong.contains(column) || isRival(column, best, strong));
  }

  private static boolean isHeadedAsNames(SampledColumn column) {
    ColumnHeading heading = column.heading();
    return heading.namesNames()
        ? column.look() != Look.OLIGO
        : heading.isKnown()
            && !heading.namesSequences()
            && !heading.isAside()
            && !column.look().isAtLeast(Look.SITE);
  }

  private static boolean isRival(SampledColumn weak, Look best, List<SampledColumn> strong) {
    if (weak.look() == Look.CODE) {
      return weak.heading().namesSequences()
          && strong.stream().noneMatch(column -> column.heading().namesSequences());
    }
    if (weak.heading().isBare()
        || (weak.heading().namesSequences()
            && strong.stream().noneMatch(column -> column.heading().namesSequences()))) {
      return true;
    }
    String cell = weak.cells().get(0);
    if (weak.look() == Look.MISTYPED && cell.length() >= 15) {
      // Some libraries name a guide by its gene and its sequence.
      return strong.stream().noneMatch(column -> cell.contains(column.cells().get(0)));
    }
    return weak.look() == Look.WORD && best != Look.OLIGO;
  }

  private List<SampledColumn> among(List<SampledColumn> candidates) {
    if (candidates.isEmpty()) {
      throw new IllegalArgumentException(
          "no column holds "
              + (reading.symbols().alphabet() == Alphabet.DNA
                  ? "DNA sequences" + NotationParser.PEPTIDE_ADVICE
                  : "peptides"));
    }
    List<SampledColumn> main = onlyIfAny(candidates, column -> !column.heading().isAside());
    List<SampledColumn> assay = bySide(main, ASSAY);
    if (reading.purpose() == Purpose.PRIMERS && !assay.isEmpty()) {
      return assay;
    }
    List<SampledColumn> left = byHeading(main);
    List<SampledColumn> sides = assay.isEmpty() ? bySide(left, INDEXES) : assay;
    List<SampledColumn> chosen;
    if (reading.purpose() == Purpose.MOTIFS && sides.containsAll(left)) {
      chosen = sides;
    } else if (left.size() == 1 || (reading.purpose() == Purpose.PRIMERS && isPair(left))) {
      chosen = left.stream().sorted(Comparator.comparing(SequenceColumns::rank)).toList();
    } else {
      throw doubt(left);
    }
    if (!chosen.get(0).heading().isBare()) {
      warnOfUnknown(main, chosen);
    }
    return chosen;
  }

  /**
   * The one called "sequence", else those headed as any kind of it. Headings decide only if every
   * candidate has one, and if more than one word shows that they are no title.
   */
  private List<SampledColumn> byHeading(List<SampledColumn> candidates) {
    long understood =
        all.stream()
            .map(SampledColumn::heading)
            .filter(
                heading -> heading.isKnown() || heading.namesNames() || heading.namesSequences())
            .count();
    if (candidates.stream().anyMatch(column -> column.heading().text().isEmpty())) {
      return candidates;
    }
    List<SampledColumn> bare = only(candidates, column -> column.heading().isBare());
    if (bare.size() == 1) {
      return bare;
    }
    return understood > 1
        ? onlyIfAny(candidates, column -> column.heading().namesSequences())
        : candidates;
  }

  private static int rank(SampledColumn column) {
    return has(column, Side.FORWARD) ? 0 : has(column, Side.REVERSE) ? 2 : 1;
  }

  /**
   * One column for each side, in their order: the first two sides are needed. A column that is
   * still empty may be filled further down. Empty if the headings are otherwise.
   */
  private List<SampledColumn> bySide(List<SampledColumn> candidates, List<Side> sides) {
    List<SampledColumn> chosen = new ArrayList<>();
    for (Side side : sides) {
      List<SampledColumn> columns = only(candidates, column -> has(column, side));
      if (columns.isEmpty() && side == sides.get(sides.size() - 1)) {
        columns =
            only(
                all,
                column ->
                    has(column, side)
                        && column.cells().isEmpty()
                        && !column.heading().namesNames());
        columns = columns.size() > 1 ? List.of() : columns;
      }
      if (columns.size() > 1 || (columns.isEmpty() && chosen.size() < 2)) {
        return List.of();
      }
      chosen.addAll(columns);
    }
    return chosen;
  }

  private static boolean has(SampledColumn column, Side side) {
    return column.heading().side().equals(Optional.of(side));
  }

  /** Not a primer beside its PAM or barcode, nor beside a probe. */
  private boolean isPair(List<SampledColumn> columns) {
    if (columns.size() != 2
        || columns.stream()
            .anyMatch(column -> column.cells().isEmpty() || has(column, Side.PROBE))) {
      return false;
    }
    int first = columns.get(0).cells().get(0).length();
    int second = columns.get(1).cells().get(0).length();
    boolean sameSide = rank(columns.get(0)) == rank(columns.get(1)) && rank(columns.get(0)) != 1;
    // Names such as a_F and a_R show that each row has one primer.
    boolean singles =
        all.stream()
            .anyMatch(
                column ->
                    !columns.contains(column)
                        && !column.look().isAtLeast(Look.LABEL)
                        && PrimerNames.haveBothSides(column.cells()));
    return !sameSide && !singles && (Math.min(first, second) >= 10 || Math.max(first, second) < 15);
  }

  /** The headings chose, but one of them is not understood. */
  private void warnOfUnknown(List<SampledColumn> candidates, List<SampledColumn> chosen) {
    for (SampledColumn column : candidates) {
      if (!chosen.contains(column)
          && column.look().isAtLeast(Look.SITE)
          && !column.heading().isKnown()) {
        reading
            .warnings()
            .accept(
                "column "
                    + column.describe()
                    + ": has sequences too, and is not read; --sequence-column chooses");
      }
    }
  }

  private IllegalArgumentException doubt(List<SampledColumn> columns) {
    List<String> described =
        columns.stream().map(column -> String.valueOf(column.index() + 1)).toList();
    int last = described.size() - 1;
    return new IllegalArgumentException(
        "columns "
            + described.stream().limit(last).collect(joining(", "))
            + " and "
            + described.get(last)
            + " could each be the sequences ("
            + columns.stream()
                .limit(5)
                .map(column -> Utf8.quote(column.hint()))
                .collect(joining(", "))
            + "); choose by heading or number with --sequence-column"
            + (reading.purpose() == Purpose.PRIMERS
                ? " (one, or FORWARD,REVERSE and perhaps ,PROBE)"
                : " (one, or several between commas)")
            + ", and the names with --name-column");
  }

  private static List<SampledColumn> only(
      List<SampledColumn> columns, Predicate<SampledColumn> test) {
    return columns.stream().filter(test).toList();
  }

  private static List<SampledColumn> onlyIfAny(
      List<SampledColumn> columns, Predicate<SampledColumn> test) {
    return columns.stream().anyMatch(test) ? only(columns, test) : columns;
  }
}
