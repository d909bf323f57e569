package org.strandseek.find.internal.pattern;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.find.internal.pattern.Reading.Purpose;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Alphabet;

/**
 * Picks the columns that hold the sequences: the cells give the candidates, and the headings choose
 * among them. Where more than one choice is plausible it throws IllegalArgumentException, with the
 * options that settle it.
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
    List<SampledColumn> candidates = CandidateColumns.of(all, likely);
    if (candidates.isEmpty()) {
      throw new IllegalArgumentException(
          "no column holds "
              + (reading.symbols().alphabet() == Alphabet.DNA
                  ? "DNA sequences" + NotationParser.PEPTIDE_ADVICE
                  : "peptides"));
    }
    List<SampledColumn> main = new ArrayList<>();
    for (SampledColumn column : candidates) {
      if (!column.heading().isAside()) {
        main.add(column);
      }
    }
    return new SequenceColumns(all, reading).among(main.isEmpty() ? candidates : main);
  }

  private List<SampledColumn> among(List<SampledColumn> candidates) {
    boolean primers = reading.purpose() == Purpose.PRIMERS;
    List<SampledColumn> assay = bySide(candidates, ASSAY);
    if (primers && !assay.isEmpty()) {
      return assay;
    }
    List<SampledColumn> left = byHeading(candidates);
    List<SampledColumn> sides = assay.isEmpty() ? bySide(left, INDEXES) : assay;
    List<SampledColumn> chosen;
    if (!primers && sides.containsAll(left)) {
      chosen = sides;
    } else if (left.size() == 1) {
      chosen = left;
    } else if (primers && isPair(left)) {
      boolean turned =
          left.get(0).heading().is(Side.REVERSE) || left.get(1).heading().is(Side.FORWARD);
      chosen = turned ? List.of(left.get(1), left.get(0)) : left;
    } else {
      throw doubt(left);
    }
    if (!chosen.get(0).heading().isBare()) {
      warnOfUnknown(candidates, chosen);
    }
    return chosen;
  }

  /**
   * The one called "sequence", else those headed as any kind of it. Headings decide only if every
   * candidate has one, and if more than one word shows that they are no title.
   */
  private List<SampledColumn> byHeading(List<SampledColumn> candidates) {
    List<SampledColumn> bare = new ArrayList<>();
    List<SampledColumn> headed = new ArrayList<>();
    for (SampledColumn column : candidates) {
      if (column.heading().text().isEmpty()) {
        return candidates;
      }
      if (column.heading().isBare()) {
        bare.add(column);
      }
      if (column.heading().namesSequences()) {
        headed.add(column);
      }
    }
    int understood = 0;
    for (SampledColumn column : all) {
      ColumnHeading heading = column.heading();
      understood += heading.isKnown() || heading.namesNames() || heading.namesSequences() ? 1 : 0;
    }
    return bare.size() == 1 ? bare : understood > 1 && !headed.isEmpty() ? headed : candidates;
  }

  /**
   * One column for each side, in their order; empty unless the first two sides have one. The column
   * of the last side may still be empty, to be filled further down.
   */
  private List<SampledColumn> bySide(List<SampledColumn> candidates, List<Side> sides) {
    List<SampledColumn> chosen = new ArrayList<>();
    for (Side side : sides) {
      boolean optional = side == sides.get(sides.size() - 1);
      List<SampledColumn> filled = new ArrayList<>();
      List<SampledColumn> empty = new ArrayList<>();
      for (SampledColumn column : all) {
        if (column.heading().is(side) && candidates.contains(column)) {
          filled.add(column);
        } else if (column.heading().is(side)
            && column.isEmpty()
            && column.heading().namesSequences()) {
          empty.add(column);
        }
      }
      List<SampledColumn> found =
          filled.isEmpty() && optional && empty.size() == 1 ? empty : filled;
      if (found.size() > 1 || (found.isEmpty() && chosen.size() < 2)) {
        return List.of();
      }
      chosen.addAll(found);
    }
    return chosen;
  }

  /** Not a primer beside its PAM, its barcode or a probe, nor two of one side. */
  private boolean isPair(List<SampledColumn> columns) {
    if (columns.size() != 2 || columns.get(0).isEmpty() || columns.get(1).isEmpty()) {
      return false;
    }
    for (SampledColumn column : all) {
      // Names such as a_F and a_R show that each row has one primer.
      if (column.look() == Look.TEXT
          && column.cells().size() > 1
          && PrimerNames.haveBothSides(column.cells())) {
        return false;
      }
    }
    ColumnHeading first = columns.get(0).heading();
    ColumnHeading second = columns.get(1).heading();
    int shorter =
        Math.min(columns.get(0).cells().get(0).length(), columns.get(1).cells().get(0).length());
    int longer =
        Math.max(columns.get(0).cells().get(0).length(), columns.get(1).cells().get(0).length());
    return !first.is(Side.PROBE)
        && !second.is(Side.PROBE)
        && (first.side().isEmpty() || !first.side().equals(second.side()))
        && (shorter >= 10 || longer < 15);
  }

  /** The headings chose, but one of them is not understood. */
  private void warnOfUnknown(List<SampledColumn> candidates, List<SampledColumn> chosen) {
    for (SampledColumn column : candidates) {
      if (!chosen.contains(column) && column.isStrong() && !column.heading().isKnown()) {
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
    List<String> numbers =
        columns.stream().map(column -> String.valueOf(column.index() + 1)).toList();
    int last = numbers.size() - 1;
    return new IllegalArgumentException(
        "columns "
            + String.join(", ", numbers.subList(0, last))
            + " and "
            + numbers.get(last)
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
}
