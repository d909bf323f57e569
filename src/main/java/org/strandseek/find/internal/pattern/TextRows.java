package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.internal.pattern.TableRow.Parting;
import org.strandseek.internal.Failures;
import org.strandseek.io.InputException;
import org.strandseek.seq.internal.Symbols;

/** The rows of a text whose cells are parted by tabs, semicolons, commas, bars or blanks. */
final class TextRows implements TableRow.Cursor {
  private static final int SAMPLE = 200;
  private static final char BLANKS = ' ';

  private final TextLines lines;
  private final Symbols symbols;
  private final char delimiter;
  private @Nullable QuotedCells quoted;

  TextRows(TextLines lines, Symbols symbols) throws IOException {
    this.lines = lines;
    this.symbols = symbols;
    this.delimiter = chooseDelimiter(lines.peek(SAMPLE));
  }

  /**
   * The one that most lines have. One that only a title has does not count, except a tab: where
   * some rows have tabs, the others may have blanks.
   */
  private static char chooseDelimiter(List<String> sample) {
    List<String> bare = new ArrayList<>();
    for (String line : sample) {
      if (!line.isBlank() && !TableRow.isComment(line)) {
        bare.add(outsideQuotesAndCounts(line));
      }
    }
    char best = BLANKS;
    int most = 0;
    for (char candidate : new char[] {'\t', ';', ',', '|'}) {
      int count = 0;
      for (String text : bare) {
        count += (candidate == '|' ? text.startsWith("|") : text.indexOf(candidate) >= 0) ? 1 : 0;
      }
      if (count > most
          && (candidate == '\t'
              || 2 * count > bare.size()
              || bare.get(bare.size() - 1).indexOf(candidate) >= 0)) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  private static String outsideQuotesAndCounts(String line) {
    return line.indexOf('"') < 0 && line.indexOf('(') < 0 && line.indexOf('{') < 0
        ? line
        : line.replaceAll("\"[^\"]*\"|[({]\\d+, ?\\d*[)}]", "q");
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      // A quote in a remark opens nothing.
      TableRow row =
          parse(TableRow.isComment(line) ? line.replace("\"", "") : line, lines.number());
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  @Override
  public InputException error(long line, String cause) {
    return lines.error(line, cause);
  }

  private @Nullable TableRow parse(String line, long number) throws IOException {
    boolean hasQuotes = line.indexOf('"') >= 0;
    if (delimiter == BLANKS && hasQuotes) {
      List<String> cells = splitQuoted(Typography.simplify(line), number);
      return TableRow.of(number, cells, Parting.BLANKS);
    }
    if (delimiter == BLANKS
        || (delimiter == '\t' && !hasQuotes && line.stripTrailing().indexOf('\t') < 0)) {
      try {
        return TableRow.of(number, SpacedCells.split(line, symbols), Parting.BLANKS);
      } catch (IllegalArgumentException e) {
        throw lines.error(number, Failures.reason(e));
      }
    }
    List<String> cells = split(line);
    if (hasQuotes && !unwrap(cells)) {
      cells = splitQuoted(line, number);
    }
    if (delimiter == ',') {
      rejoinRanges(cells);
    }
    return TableRow.of(number, cells, delimiter == '\t' ? Parting.TABS : Parting.EXACT);
  }

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>(4);
    int from = delimiter == '|' && line.startsWith("|") ? 1 : 0;
    for (int to = line.indexOf(delimiter, from); to >= 0; to = line.indexOf(delimiter, from)) {
      cells.add(line.substring(from, to));
      from = to + 1;
    }
    cells.add(line.substring(from));
    return cells;
  }

  /**
   * Takes off quotes that only wrap whole cells, as R writes a million of them; false if any does
   * more. The parser would make reading such a table a quarter slower.
   */
  private static boolean unwrap(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      int open = cell.indexOf('"');
      if (open == 0 && cell.indexOf('"', 1) == cell.length() - 1) {
        cells.set(i, cell.substring(1, cell.length() - 1));
      } else if (open >= 0) {
        return false;
      }
    }
    return true;
  }

  private List<String> splitQuoted(String line, long number) throws IOException {
    if (quoted == null) {
      quoted = new QuotedCells(lines, delimiter);
    }
    List<String> cells = quoted.split(line);
    for (int i = 0; lines.number() > number && i < cells.size(); i++) {
      if (cells.get(i).contains("\n") && holdsRow(cells.get(i))) {
        throw lines.error(
            number, "a quote is not closed until line " + lines.number() + ", and hides patterns");
      }
    }
    return cells;
  }

  /** Two stray quotes make one cell of all that lies between them. */
  private boolean holdsRow(String cell) {
    if (cell.indexOf(delimiter) < 0) {
      return false;
    }
    for (String part : split(cell.replace('\n', delimiter))) {
      if (part.length() >= 4 && Look.of(Typography.trim(part), symbols).isAtLeast(Look.SITE)) {
        return true;
      }
    }
    return false;
  }

  /** The comma of <code>N{15,19}</code> parts nothing, even without quotes. */
  private static void rejoinRanges(List<String> cells) {
    for (int i = cells.size() - 2; i >= 0; i--) {
      String cell = cells.get(i);
      if ((cell.indexOf('{') >= 0 || cell.indexOf('(') >= 0)
          && cell.matches(".*[({]\\d+")
          && cells.get(i + 1).matches(" ?\\d*[)}].*")) {
        cells.set(i, cell + "," + cells.remove(i + 1));
      }
    }
  }
}
