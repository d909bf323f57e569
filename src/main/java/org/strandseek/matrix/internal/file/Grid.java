package org.strandseek.matrix.internal.file;

import java.util.List;
import org.strandseek.io.InputException;
import org.strandseek.seq.internal.Dna;

/** Puts the lines of one matrix in order: {@code [position][base]}, whichever way they run. */
final class Grid {
  private Grid() {}

  /** From lines that each hold a position, with or without its number, below the bases. */
  static double[][] ofPositions(List<Line> lines, Line labels) throws InputException {
    PositionRows rows = new PositionRows(labels.baseOrder().orElseThrow());
    for (Line line : lines) {
      if (labels.size() > 4 || lines.get(0).size() > 4) {
        rows.addNumbered(line);
      } else {
        rows.add(line);
      }
    }
    return rows.toArray();
  }

  /** From lines that each begin with their base. */
  static double[][] ofLabelledBases(Heading heading, List<Line> lines) throws InputException {
    double[][] rows = new double[4][];
    int width = lines.get(0).size() - 1;
    for (Line line : lines) {
      int base = line.base(0);
      if (base == Dna.OTHER) {
        throw line.error("this row does not begin with its base, as the first does");
      }
      if (rows[base] != null) {
        throw line.error("a second row for " + (char) Dna.letter(base) + " in one matrix");
      }
      if (line.text().indexOf('[') >= 0 && line.text().indexOf(']') < 0) {
        throw line.error("'[' is never closed; is the file cut short?");
      }
      rows[base] = numbers(line, 1, width);
    }
    for (int base = 0; base < 4; base++) {
      if (rows[base] == null) {
        throw heading.error("has no row for " + (char) Dna.letter(base));
      }
    }
    return transposed(rows);
  }

  /** From numbers alone: the side that is four long is the bases. */
  static double[][] ofBareNumbers(Heading heading, List<Line> lines) throws InputException {
    int columns = lines.get(0).size();
    double[][] rows = new double[lines.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = numbers(lines.get(i), 0, columns);
    }
    if (rows.length == 1 || (rows.length != 4 && columns != 4)) {
      throw heading.error(
          "is " + rows.length + " x " + columns + "; expected four rows or four columns of bases");
    }
    if (rows.length != columns) {
      return columns == 4 ? rows : transposed(rows);
    }
    double[][] turned = transposed(rows);
    if (haveOneSum(rows) == haveOneSum(turned)) {
      throw heading.error(
          "is ambiguous: it is 4 x 4, and its sums do not tell whether the rows or the columns are"
              + " the bases; label them A, C, G and T");
    }
    return haveOneSum(rows) ? rows : turned;
  }

  private static double[] numbers(Line line, int from, int expected) throws InputException {
    double[] numbers = line.numbers(from, line.size());
    if (numbers.length != expected) {
      throw line.error(
          "this row has " + numbers.length + " numbers, but the first has " + expected);
    }
    return numbers;
  }

  /** Every site has a base at each position, so the positions' sums agree but for rounding. */
  private static boolean haveOneSum(double[][] rows) {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (double[] row : rows) {
      least = Math.min(least, Heading.sum(row));
      most = Math.max(most, Heading.sum(row));
    }
    return least >= 0.975 * most;
  }

  private static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = rows[row][column];
      }
    }
    return columns;
  }
}
