package org.strandseek.find;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Which columns of a pattern table to read, each by its heading or its number from 1.
 *
 * @param sequences none if the table is to show them. Of several, each gives a pattern; in a table
 *     of primers they are the forward primer, the reverse primer and perhaps the probe
 * @param name empty if the table is to show it
 */
public record TableColumns(List<String> sequences, Optional<String> name) {
  /** The columns that a table's headings or cells leave no doubt about. */
  public static final TableColumns EVIDENT = new TableColumns(List.of(), Optional.empty());

  /** Copies the list. */
  public TableColumns {
    sequences = List.copyOf(sequences);
    Objects.requireNonNull(name);
  }
}
