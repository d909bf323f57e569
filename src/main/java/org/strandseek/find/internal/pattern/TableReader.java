package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.format.ByteInput;

/**
 * The rows of a table that is separated by tabs, semicolons, commas or blanks, whichever its first
 * lines show. Cells may be quoted as spreadsheets do it.
 */
final class TableReader {
  private static final int SAMPLE = 200;
  private static final char BLANKS = ' ';

  /**
   * A row that is not empty.
   *
   * @param comment whether it began with '#', which is not part of its first cell
   */
  record Row(long line, List<String> cells, boolean comment) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private record Line(long number, String text) {}

  private final ByteInput input;
  private final Bytes buffer = new Bytes();
  private final Deque<Line> lines = new ArrayDeque<>();
  private final Deque<Row> sampled = new ArrayDeque<>();
  private final char delimiter;

  TableReader(ByteInput input) throws IOException {
    this.input = input;
    for (Line line = readLine(); line != null; line = lines.size() < SAMPLE ? readLine() : null) {
      lines.add(line);
    }
    delimiter = chooseDelimiter();
    for (Row row = parseRow(); row != null; row = sampled.size() < SAMPLE ? parseRow() : null) {
      sampled.add(row);
    }
  }

  /** The first rows, which {@link #next} gives again. */
  List<Row> sample() {
    return List.copyOf(sampled);
  }

  @Nullable Row next() throws IOException {
    return sampled.isEmpty() ? parseRow() : sampled.remove();
  }

  private @Nullable Line readLine() throws IOException {
    long number = input.lineNumber();
    buffer.clear();
    return input.readLine(buffer, ByteInput.LONGEST_LINE)
        ? new Line(number, buffer.toString())
        : null;
  }

  private @Nullable Line nextLine() throws IOException {
    return lines.isEmpty() ? readLine() : lines.remove();
  }

  /** The one that most lines have outside quotes. One that only a title has does not count. */
  private char chooseDelimiter() {
    List<String> bare = new ArrayList<>();
    for (Line line : lines) {
      if (!line.text.isBlank() && !line.text.startsWith("#")) {
        bare.add(line.text.indexOf('"') < 0 ? line.text : line.text.replaceAll("\"[^\"]*\"", "q"));
      }
    }
    char best = BLANKS;
    int most = 0;
    for (char candidate : new char[] {'\t', ';', ','}) {
      int count = 0;
      for (String text : bare) {
        count += text.indexOf(candidate) >= 0 ? 1 : 0;
      }
      if (count > most
          && (2 * count > bare.size() || bare.get(bare.size() - 1).indexOf(candidate) >= 0)) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  private @Nullable Row parseRow() throws IOException {
    for (Line line = nextLine(); line != null; line = nextLine()) {
      boolean comment = line.text.startsWith("#");
      List<String> cells =
          split(line, comment ? line.text.substring(1).replace("\"", "") : line.text);
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty()) {
        return new Row(line.number, delimiter == BLANKS ? joinOligos(cells) : cells, comment);
      }
    }
    return null;
  }

  private List<String> split(Line first, String firstText) throws IOException {
    List<String> cells = new ArrayList<>();
    String text = firstText;
    for (int at = skipBlanks(text, 0); at <= text.length(); at = skipBlanks(text, at + 1)) {
      String quoted = "";
      // A doubled quote reads as one quoted part directly after another.
      for (int parts = 0; text.startsWith("\"", at); parts++) {
        int close = text.indexOf('"', at + 1);
        while (close < 0) {
          Line more = text.length() < ByteInput.LONGEST_LINE / 16 ? nextLine() : null;
          if (more == null) {
            throw input.error(first.number, "a quote is opened and never closed");
          }
          text += "\n" + more.text;
          close = text.indexOf('"', at + 1);
        }
        quoted += text.substring(parts == 0 ? at + 1 : at, close);
        at = close + 1;
      }
      int end = at;
      while (end < text.length() && !isDelimiter(text.charAt(end))) {
        end++;
      }
      cells.add(
          trim(quoted.isEmpty() ? text.substring(at, end) : quoted + text.substring(at, end)));
      at = end;
    }
    return cells;
  }

  private boolean isDelimiter(char c) {
    return delimiter == BLANKS ? MotifRules.isBlank(c) : c == delimiter;
  }

  private int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length()
        && MotifRules.isBlank(text.charAt(at))
        && (delimiter == BLANKS || text.charAt(at) != delimiter)) {
      at++;
    }
    return at;
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && MotifRules.isBlank(cell.charAt(from))) {
      from++;
    }
    // Ctrl-Z is the end-of-file mark of DOS.
    while (to > from && (MotifRules.isBlank(cell.charAt(to - 1)) || cell.charAt(to - 1) == 0x1A)) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Between 5' and 3', blanks group the letters and separate no cells. */
  private static List<String> joinOligos(List<String> cells) {
    for (int first = 0; first < cells.size(); first++) {
      String cell = cells.get(first);
      if (cell.length() >= 2 && cell.charAt(0) == '5' && MotifRules.isPrime(cell.charAt(1))) {
        int last = first;
        while (last < cells.size() && !endsAtThreePrime(cells.get(last))) {
          last++;
        }
        if (last < cells.size()) {
          cells.set(first, String.join(" ", cells.subList(first, last + 1)));
          cells.subList(first + 1, last + 1).clear();
        }
      }
    }
    return cells;
  }

  private static boolean endsAtThreePrime(String cell) {
    int length = cell.length();
    return length >= 2
        && cell.charAt(length - 2) == '3'
        && MotifRules.isPrime(cell.charAt(length - 1));
  }
}
