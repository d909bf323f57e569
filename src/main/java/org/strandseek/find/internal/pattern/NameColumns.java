package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Picks, among the columns that hold no sequences, those that say what a row is. */
final class NameColumns {
  private NameColumns() {}

  /** By heading; else the first that has words; else the first that has anything, as a number. */
  static Optional<SampledColumn> names(List<SampledColumn> others, SampledColumn sequences) {
    for (SampledColumn column : others) {
      // A sample sheet may leave Sample_Name empty, and its Sample_ID never.
      if (sequences.heading().is(Side.I7) && column.heading().isCalled("Sample_ID")) {
        return Optional.of(column);
      }
    }
    for (String word : ColumnHeading.NAME_WORDS) {
      for (SampledColumn column : others) {
        if (column.heading().words().contains(word)) {
          return Optional.of(column);
        }
      }
    }
    List<SampledColumn> filled = new ArrayList<>();
    for (SampledColumn column : others) {
      boolean isSequence =
          column.look() == Look.OLIGO || (column.isStrong() && column.heading().isAside());
      if (!column.isEmpty() && !isSequence) {
        if (column.hasLetters()) {
          return Optional.of(column);
        }
        filled.add(column);
      }
    }
    return filled.isEmpty() ? Optional.empty() : Optional.of(filled.get(0));
  }

  /** Names that tell single primers' sides, under a heading of names if several do. */
  static Optional<SampledColumn> sidedNames(List<SampledColumn> others) {
    Optional<SampledColumn> found = Optional.empty();
    for (SampledColumn column : others) {
      if (PrimerNames.haveBothSides(column.cells())) {
        if (column.heading().namesNames()) {
          return Optional.of(column);
        }
        found = found.isPresent() ? found : Optional.of(column);
      }
    }
    return found;
  }

  /** A column of words such as F and R, after one that names their assays. */
  static Optional<SampledColumn> sides(List<SampledColumn> others) {
    for (SampledColumn column : others.subList(Math.min(1, others.size()), others.size())) {
      boolean all = !column.isEmpty();
      for (int i = 0; all && i < column.cells().size(); i++) {
        all = Side.named(column.cells().get(i)).isPresent();
      }
      if (all) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }
}
