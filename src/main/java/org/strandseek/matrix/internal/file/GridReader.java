package org.strandseek.matrix.internal.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.internal.Dna;

/**
 * Blocks of numbers under optional headings: JASPAR, HOMER, HOCOMOCO, CIS-BP and their kin. These
 * differ only in what stands above a block and in how its bases are labelled.
 */
final class GridReader {
  /** The lines above a matrix of CIS-BP. */
  private static final Set<String> KEYS = Set.of("TF", "Gene", "Motif", "Family", "Species");

  private final Lines lines;
  private final Consumer<String> warnings;
  private final List<Matrix> matrices = new ArrayList<>();

  // The matrix under way.
  private final Map<String, String> keys = new HashMap<>();
  private final List<Line> rows = new ArrayList<>();
  private @Nullable Line title;
  private @Nullable Line columnLabels;

  GridReader(Lines lines, Consumer<String> warnings) {
    this.lines = lines;
    this.warnings = warnings;
  }

  List<Matrix> read() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank() || line.isComment()) {
        if (endsRows(line)) {
          endMatrix();
        }
      } else if (isMarkedTitle(line)) {
        endMatrix();
        title = line;
      } else if (line.isNumber(0) || (line.base(0) != Dna.OTHER && line.isNumber(1))) {
        addRow(line);
      } else {
        addText(line);
      }
    }
    endMatrix();
    return matrices;
  }

  private static boolean isMarkedTitle(Line line) {
    return line.word(0).startsWith(">");
  }

  private boolean hasRowLabels() {
    return rows.get(0).base(0) != Dna.OTHER;
  }

  /** Labels tell by themselves where a matrix ends. Under a heading, lines may be spaced out. */
  private boolean endsRows(Line gap) {
    if (rows.isEmpty() || hasRowLabels() || (columnLabels != null && rows.get(0).size() > 4)) {
      return false;
    }
    return gap.isComment() || (title == null && columnLabels == null);
  }

  /** Whether a line goes on 1, 2, 3 from some word, as above the columns of a spreadsheet. */
  private static boolean numbersPositions(Line line, int first) {
    for (int i = first; i < line.size(); i++) {
      if (!line.word(i).equals(Integer.toString(i - first + 1))) {
        return false;
      }
    }
    return line.size() - first >= 3;
  }

  private void addRow(Line line) throws InputException {
    if (rows.size() == 1 && line.base(0) != Dna.OTHER && numbersPositions(rows.get(0), 0)) {
      rows.clear();
    }
    if (rows.size() == 4 && hasRowLabels()) {
      endMatrix();
    }
    if (rows.size() > Matrix.MAX_WIDTH) {
      throw line.error("a matrix has at most " + Matrix.MAX_WIDTH + " positions");
    }
    rows.add(line);
  }

  private void addText(Line line) throws InputException {
    String key = line.word(0);
    boolean labels = line.baseOrder().isPresent();
    boolean keyed = KEYS.contains(key) && line.size() > 1;
    // One database puts each position's entropy below a matrix.
    if (key.equals("Ent=") || (rows.isEmpty() && numbersPositions(line, 1))) {
      return;
    }
    if (!labels && !keyed) {
      refuseBrokenRow(line);
    }
    if (!rows.isEmpty() || columnLabels != null) {
      endMatrix();
    }
    if (labels) {
      columnLabels = line;
    } else if (keyed) {
      String whole = line.word(1).equals("Name") ? "Name" : key;
      keys.put(whole, line.after(whole));
    } else if (title == null || !isMarkedTitle(title)) {
      title = line;
    }
  }

  /** What is nearly a row or its labels must not pass for a title. */
  private static void refuseBrokenRow(Line line) throws InputException {
    if (line.numberCount() >= 3) {
      String stray = line.word(line.base(0) == Dna.OTHER ? 0 : 1);
      throw line.error("expected a number or a base, found " + Utf8.quote(stray));
    }
    if (IntStream.range(0, line.size()).filter(i -> line.base(i) != Dna.OTHER).count() >= 3) {
      throw line.error("expected labels for A, C, G and T, each once, after at most one other");
    }
  }

  private void endMatrix() throws InputException {
    if (!rows.isEmpty()) {
      Heading heading = heading(rows.get(0));
      matrices.add(heading.infer(positions(heading), Heading.USUAL_SITES));
    } else if (columnLabels != null && keys.containsKey("Motif")) {
      // CIS-BP lists the matrices that it may not pass on.
      warnings.accept(
          columnLabels.message(
              "matrix " + Utf8.quote(heading(columnLabels).id()) + " is empty, and left out"));
    } else if (columnLabels != null) {
      throw heading(columnLabels).error("has no numbers");
    } else if (title != null && isMarkedTitle(title)) {
      throw heading(title).error("has no numbers");
    }
    keys.clear();
    rows.clear();
    title = null;
    columnLabels = null;
  }

  private double[][] positions(Heading heading) throws InputException {
    if (hasRowLabels()) {
      return Grid.ofLabelledBases(heading, rows);
    }
    if (columnLabels != null) {
      return Grid.ofPositions(rows, columnLabels);
    }
    if (title != null && isHomer(title) && rows.get(0).size() == 4) {
      PositionRows positions = new PositionRows(PositionRows.ACGT);
      for (Line row : rows) {
        positions.add(row);
      }
      return positions.toArray();
    }
    return Grid.ofBareNumbers(heading, rows);
  }

  /** HOMER's heading is the consensus, the name, a threshold and statistics. */
  private static boolean isHomer(Line title) {
    String[] fields = fields(title);
    return fields.length > 2
        && fields[0].matches("[ACGTURYKMSWBDHVN]+")
        && fields[2].matches("-?\\d[-+.,\\deE]*");
  }

  private static String[] fields(Line title) {
    String text = title.after(isMarkedTitle(title) ? ">" : "");
    return text.indexOf('\t') >= 0 ? text.split("\t", -1) : text.split(" +", -1);
  }

  private Heading heading(Line first) {
    String id = keys.getOrDefault("Motif", keys.getOrDefault("Gene", keys.get("TF")));
    if (id != null) {
      return new Heading(first, id, keys.getOrDefault("Name", keys.getOrDefault("Gene", "")));
    }
    String text = title == null ? "" : title.after(isMarkedTitle(title) ? ">" : "");
    if (title == null || text.isEmpty()) {
      return new Heading(first, lines.unnamed(matrices.size()), "");
    }
    int end = 0;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    String name = Line.trim(text.substring(end));
    int tab = name.indexOf('\t');
    if (tab >= 0) {
      name = Line.trim(name.substring(0, tab));
    } else if (name.indexOf(' ') >= 0 && isHomer(title)) {
      name = fields(title)[1];
    }
    return new Heading(title, text.substring(0, end), name);
  }
}
