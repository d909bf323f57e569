package org.strandseek.matrix.internal.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Matrix;

/** TRANSFAC: entries of lines with two-letter tags, each ended by {@code //}. */
final class TransfacReader {
  private static final Set<String> TELLING_TAGS = Set.of("XX", "//", "AC", "ID", "DE");

  private final Lines lines;
  private final List<Matrix> matrices = new ArrayList<>();

  // The entry under way: the first line with each tag, and its numbers.
  private final Map<String, Line> tags = new HashMap<>();
  private @Nullable Line first;
  private @Nullable PositionRows rows;

  TransfacReader(Lines lines) {
    this.lines = lines;
  }

  static boolean recognises(List<Line> head) {
    boolean tagged = false;
    boolean numbered = false;
    for (Line line : head) {
      tagged |= TELLING_TAGS.contains(line.word(0));
      numbered |= isBaseLine(line) || (line.size() == 6 && line.numberCount() == 5);
    }
    return tagged && numbered;
  }

  /** Both spellings are in use: with a zero, and with the letter. */
  private static boolean isBaseLine(Line line) {
    return line.word(0).equals("P0") || line.word(0).equals("PO");
  }

  List<Matrix> read() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String tag = line.word(0);
      if (tag.equals("//")) {
        endEntry();
      } else if (isBaseLine(line)) {
        beginRows(line);
      } else if (line.isNumber(0)) {
        first = first == null ? line : first;
        rows = rows == null ? new PositionRows(PositionRows.ACGT) : rows;
        rows.addNumbered(line);
      } else if (line.size() <= 6 && line.numberCount() >= 4 && !tag.matches("[A-Z]{2}|#.*")) {
        throw line.error("expected a position's number, found " + Utf8.quote(tag));
      } else if (!line.isBlank()) {
        addTag(tag, line);
      }
    }
    endEntry();
    return matrices;
  }

  private void addTag(String tag, Line line) throws InputException {
    boolean names = tag.equals("AC") || tag.equals("ID") || tag.equals("DE");
    // Where the slashes are left out, the tag that began an entry begins the next.
    if (names && rows != null && first != null && first.word(0).equals(tag)) {
      endEntry();
    }
    first = first == null && names ? line : first;
    tags.putIfAbsent(tag, line);
  }

  private void beginRows(Line line) throws InputException {
    if (rows != null) {
      throw line.error("a second matrix begins before '//' has ended the first");
    }
    first = first == null ? line : first;
    rows =
        new PositionRows(
            line.baseOrder()
                .orElseThrow(() -> line.error("expected the four bases after " + line.word(0))));
  }

  private void endEntry() throws InputException {
    // An entry with neither a name nor numbers is the file's preamble.
    if (first != null) {
      Heading heading = heading(first);
      Line basis = tags.get("BA");
      double sites =
          basis != null && basis.isNumber(1) ? basis.number(basis.word(1)) : Heading.USUAL_SITES;
      double[][] positions = rows == null ? new double[0][] : rows.toArray();
      if (positions.length == 0) {
        throw heading.error("has no numbers; is the file cut short?");
      }
      matrices.add(heading.infer(positions, sites));
    }
    tags.clear();
    first = null;
    rows = null;
  }

  private Heading heading(Line line) {
    Line description = tags.get("DE");
    String described = description == null ? "" : description.word(1);
    String id = firstOf(text("AC"), text("ID"), text("NA"), described);
    return new Heading(
        line, id.isEmpty() ? lines.unnamed(matrices.size()) : id, firstOf(text("NA"), text("ID")));
  }

  private String text(String tag) {
    Line line = tags.get(tag);
    return line == null ? "" : line.after(tag);
  }

  private static String firstOf(String... texts) {
    for (String text : texts) {
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }
}
