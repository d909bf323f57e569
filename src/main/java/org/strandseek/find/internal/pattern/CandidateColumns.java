package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;

/** The columns that may hold sequences, less those that are plainly names beside a better one. */
final class CandidateColumns {
  private CandidateColumns() {}

  /** Takes the columns in which the most sequence-like row has its sequences. */
  static List<SampledColumn> of(List<SampledColumn> all, List<Integer> likely) {
    List<SampledColumn> possible = new ArrayList<>();
    SampledColumn best = null;
    for (SampledColumn column : all) {
      if (!isHeadedAsNames(column)) {
        possible.add(column);
        best = best == null || isBetter(column, best) ? column : best;
      }
    }
    List<SampledColumn> candidates = new ArrayList<>();
    for (SampledColumn column : possible) {
      if (best != null && isCandidate(column, best, likely)) {
        candidates.add(column);
      }
    }
    return candidates;
  }

  /** By look; among equals, one headed as sequences, and then one in upper case. */
  private static boolean isBetter(SampledColumn column, SampledColumn other) {
    if (column.look() != other.look()) {
      return column.look().isAtLeast(other.look());
    }
    if (column.heading().namesSequences() != other.heading().namesSequences()) {
      return column.heading().namesSequences();
    }
    return other.isLowerCase() && !column.isLowerCase();
  }

  private static boolean isHeadedAsNames(SampledColumn column) {
    ColumnHeading heading = column.heading();
    return heading.namesNames()
        ? column.look() != Look.OLIGO
        : heading.isKnown()
            && !heading.namesSequences()
            && !heading.isAside()
            && !column.isStrong();
  }

  private static boolean isCandidate(
      SampledColumn column, SampledColumn best, List<Integer> likely) {
    if (!column.look().isAtLeast(Look.CODE)) {
      // Where most cells of the true column are faulty, a column of names must not take its place.
      return !best.isStrong() && likely.contains(column.index());
    }
    if (column.equals(best) || column.look() == Look.OLIGO) {
      return true;
    }
    if (column.heading().namesSequences()
        && (!best.heading().namesSequences()
            || column.isStrong()
            || (column.heading().isBare() && column.look() != Look.CODE))) {
      return true;
    }
    boolean besideOligos = best.look() == Look.OLIGO;
    // Genes among which one is TP53, or lower-case words beside sequences that are not.
    boolean hasNames = !column.worst().isAtLeast(Look.WORD) && best.worst().isAtLeast(Look.WORD);
    boolean isProse = column.isLowerCase() && !best.isLowerCase();
    return switch (column.look()) {
      case SITE -> !(besideOligos && (hasNames || (isProse && column.cells().get(0).length() < 4)));
      case MISTYPED -> !best.isStrong() || isFaultyOligo(column, best);
      case WORD -> !besideOligos && !hasNames && !isProse && !isFaultyOligo(best, column);
      default -> column.look() == best.look();
    };
  }

  /** Not a name, though some libraries name a guide by its gene and its sequence. */
  private static boolean isFaultyOligo(SampledColumn column, SampledColumn best) {
    String cell = column.cells().get(0);
    return cell.length() >= 15 && !cell.contains(best.cells().get(0));
  }
}
