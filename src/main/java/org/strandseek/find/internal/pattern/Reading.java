package org.strandseek.find.internal.pattern;

import java.util.function.Consumer;
import org.strandseek.find.TableColumns;
import org.strandseek.seq.internal.Symbols;

/**
 * What is wanted of a pattern file, and who is told how it was read.
 *
 * @param notes takes which columns were read and which lines were skipped
 */
public record Reading(
    Purpose purpose,
    Symbols symbols,
    TableColumns columns,
    Consumer<String> warnings,
    Consumer<String> notes) {
  /** What several sequences in a row are. */
  public enum Purpose {
    /** Each a pattern. */
    MOTIFS,
    /** Together an assay: the forward primer, the reverse primer and perhaps the probe. */
    PRIMERS
  }

  /** The same, with its messages about a file or a sheet. */
  Reading about(String place) {
    return new Reading(
        purpose,
        symbols,
        columns,
        warning -> warnings.accept(place + ", " + warning),
        note -> notes.accept(place + ", " + note));
  }
}
