package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.InputException;

/**
 * Passes a table on whole, unless it is an Illumina sample sheet: of that, only the section with
 * the samples, [Data] in version 1 and [BCLConvert_Data] in version 2.
 */
final class SampleSheet implements TableRow.Cursor {
  private static final Set<String> OPENINGS = Set.of("[header]", "[reads]", "[settings]");
  private static final Set<String> SAMPLES = Set.of("[data]", "[bclconvert_data]");

  private final TableRow.Cursor rows;
  private final Consumer<String> notes;
  private boolean started;
  private boolean isSheet;
  private boolean inSamples;

  SampleSheet(TableRow.Cursor rows, Consumer<String> notes) {
    this.rows = rows;
    this.notes = notes;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    for (TableRow row = rows.next(); row != null; row = rows.next()) {
      if (!started && !row.comment()) {
        started = true;
        isSheet = OPENINGS.contains(section(row)) || SAMPLES.contains(section(row));
      }
      if (isSheet && !section(row).isEmpty()) {
        inSamples = SAMPLES.contains(section(row));
        notes.accept(
            "line " + row.line() + ": " + (inSamples ? "reading " : "skipped ") + row.cell(0));
      } else if (!isSheet || inSamples) {
        return row;
      }
    }
    return null;
  }

  @Override
  public InputException error(long line, String cause) {
    return rows.error(line, cause);
  }

  private static String section(TableRow row) {
    String cell = row.cell(0);
    return cell.startsWith("[") && cell.endsWith("]") ? cell.toLowerCase(Locale.ROOT) : "";
  }
}
