package org.strandseek.matrix.internal.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.internal.Dna;

/** MEME's minimal format, and the text output of MEME, DREME and STREME, which contains it. */
final class MemeReader {
  private final Lines lines;
  private final List<Matrix> matrices = new ArrayList<>();
  private int[] order = PositionRows.ACGT;

  // The motif under way. It may have both tables; then the probabilities count.
  private @Nullable Heading heading;
  private @Nullable Matrix probabilities;
  private @Nullable Matrix logOdds;

  MemeReader(Lines lines) {
    this.lines = lines;
  }

  static boolean recognises(List<Line> head) {
    for (Line line : head) {
      if ((line.word(0).equals("MEME") && line.word(1).equals("version"))
          || line.word(0).equals("letter-probability")
          || (line.word(0).equals("log-odds") && line.word(1).startsWith("matrix"))) {
        return true;
      }
    }
    return false;
  }

  List<Matrix> read() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String key = line.word(0);
      if (key.equals("MOTIF")) {
        endMotif();
        heading = heading(line);
      } else if (key.startsWith("ALPHABET") && line.text().contains("=")) {
        order = alphabet(line);
      } else if (key.equals("letter-probability") && line.word(1).startsWith("matrix")) {
        probabilities = readProbabilities(headingOf(line, probabilities), line);
      } else if (key.equals("log-odds") && line.word(1).startsWith("matrix")) {
        logOdds = readLogOdds(headingOf(line, logOdds), line);
      }
    }
    endMotif();
    return matrices;
  }

  private static Heading heading(Line line) throws InputException {
    String[] words = line.after("MOTIF").split("\\s+", 3);
    if (words[0].isEmpty()) {
      throw line.error("MOTIF is not followed by an ID");
    }
    return new Heading(
        line, words[0], words.length == 1 || words[1].equals("width") ? "" : words[1]);
  }

  private Heading headingOf(Line table, @Nullable Matrix earlier) throws InputException {
    if (heading == null || earlier != null) {
      throw table.error("this matrix has no MOTIF line of its own");
    }
    return heading;
  }

  private void endMotif() throws InputException {
    Matrix matrix = probabilities != null ? probabilities : logOdds;
    if (matrix != null) {
      matrices.add(matrix);
    } else if (heading != null) {
      throw heading.error("has no 'letter-probability matrix:' line; is the file cut short?");
    }
    probabilities = null;
    logOdds = null;
  }

  private static int[] alphabet(Line line) throws InputException {
    String letters = line.after("=");
    int[] order = letters.chars().map(letter -> Dna.id((byte) letter)).toArray();
    int seen = 0;
    for (int base : order) {
      seen |= 1 << base;
    }
    if (order.length != 4 || seen != Dna.ALL_BASES) {
      throw line.error(
          "the alphabet is " + Utf8.quote(letters) + "; only matrices of DNA or RNA can be read");
    }
    return order;
  }

  private Matrix readProbabilities(Heading motif, Line table) throws IOException {
    List<Line> rows = rows(motif, table);
    PositionRows positions = new PositionRows(order);
    for (Line row : rows) {
      double[] values = positions.add(row);
      if (!Heading.sumsToOne(values)) {
        throw row.error("the probabilities sum to " + (float) Heading.sum(values) + ", not to 1");
      }
    }
    // Converters write 0 for a number that they do not know.
    double sites = value(table, "nsites").orElse(0);
    return motif.probabilities(positions.toArray(), sites == 0 ? Heading.USUAL_SITES : sites);
  }

  /** MEME writes hundredths of a bit, as whole numbers. Other programs write the weights. */
  private Matrix readLogOdds(Heading motif, Line table) throws IOException {
    PositionRows positions = new PositionRows(order);
    boolean whole = true;
    for (Line row : rows(motif, table)) {
      positions.add(row);
      whole &= row.text().indexOf('.') < 0;
    }
    double[][] weights = positions.toArray();
    for (double[] values : weights) {
      for (int base = 0; whole && base < 4; base++) {
        values[base] /= 100;
      }
    }
    return motif.logOdds(weights);
  }

  private List<Line> rows(Heading motif, Line table) throws IOException {
    if (value(table, "alength").orElse(4) != 4) {
      throw table.error("alength is not 4; only matrices of DNA or RNA can be read");
    }
    List<Line> rows = new ArrayList<>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.isNumber(0) || (line.size() == 4 && line.numberCount() == 3)) {
        rows.add(line);
      } else if (!line.isBlank() && !line.isComment()) {
        lines.putBack(line);
        break;
      }
    }
    double width = value(table, "w").orElse(rows.size());
    if (width != rows.size()) {
      throw motif.error("has " + rows.size() + " rows, but says w= " + (long) width);
    }
    return rows;
  }

  /** The number after a key, with or without blanks around the equals sign. */
  private static OptionalDouble value(Line line, String key) throws InputException {
    for (int i = 1; i < line.size(); i++) {
      String joined = line.word(i) + " " + line.word(i + 1) + " " + line.word(i + 2) + " ";
      if (joined.startsWith(key + "=") || joined.startsWith(key + " =")) {
        String rest = joined.substring(joined.indexOf('=') + 1).stripLeading();
        return OptionalDouble.of(line.number(rest.substring(0, Math.max(0, rest.indexOf(' ')))));
      }
    }
    return OptionalDouble.empty();
  }
}
