package org.strandseek.matrix.internal.file;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.io.InputException;

/** The numbers of a matrix that has a line for each position, in a known order of the bases. */
final class PositionRows {
  static final int[] ACGT = {0, 1, 2, 3};

  private final int[] order;
  private final List<double[]> positions = new ArrayList<>();
  private double lastLabel;

  PositionRows(int[] order) {
    this.order = order;
  }

  /** Adds a line of four numbers, and returns them in the order ACGT. */
  double[] add(Line line) throws InputException {
    if (line.size() != 4) {
      throw wrongCount(line, line.size());
    }
    return add(line, 0);
  }

  /** Adds a line of the position's number, four numbers, and perhaps a consensus letter. */
  void addNumbered(Line line) throws InputException {
    boolean consensus = line.size() == 6 && !line.isNumber(5);
    if (line.size() != 5 && !consensus) {
      throw wrongCount(line, line.size() - 1);
    }
    double label = line.number(line.word(0));
    if (!positions.isEmpty() && label != lastLabel + 1) {
      throw line.error(
          "position " + line.word(0) + " follows position " + (long) lastLabel + "; is one lost?");
    }
    lastLabel = label;
    add(line, 1);
  }

  private double[] add(Line line, int from) throws InputException {
    double[] numbers = line.numbers(from, from + 4);
    double[] values = new double[4];
    for (int i = 0; i < 4; i++) {
      values[order[i]] = numbers[i];
    }
    positions.add(values);
    return values;
  }

  private static InputException wrongCount(Line line, int count) {
    return line.error("expected a number for each of the four bases, found " + count);
  }

  double[][] toArray() {
    return positions.toArray(new double[0][]);
  }
}
