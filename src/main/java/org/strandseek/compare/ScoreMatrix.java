package org.strandseek.compare;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.biojava.nbio.core.alignment.matrices.SubstitutionMatrixHelper;
import org.biojava.nbio.core.alignment.template.SubstitutionMatrix;
import org.biojava.nbio.core.sequence.template.Compound;
import org.strandseek.compare.internal.distance.PairAligner;
import org.strandseek.compare.internal.pair.JoinedRecords;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;

/** A score for each pair of letters; higher is better. Immutable. */
public final class ScoreMatrix {
  private final String name;

  /** Negated, in thousandths, by A's byte and B's. */
  private final long[][] costs = new long[256][256];

  private final BitSet rows = new BitSet();
  private final BitSet columns = new BitSet();

  private ScoreMatrix(String name) {
    this.name = name;
  }

  /** Returns BioJava's NUC.4.4, which EMBOSS calls EDNAFULL. */
  public static ScoreMatrix nuc44() {
    return of("NUC.4.4", SubstitutionMatrixHelper.getNuc4_4(), "ATGCSWRYKMBVHDN");
  }

  /** Returns BioJava's BLOSUM62. */
  public static ScoreMatrix blosum62() {
    return of("BLOSUM62", SubstitutionMatrixHelper.getBlosum62(), "ARNDCQEGHILKMFPSTWYVBZX*");
  }

  private static <C extends Compound> ScoreMatrix of(
      String name, SubstitutionMatrix<C> scores, String letters) {
    ScoreMatrix matrix = new ScoreMatrix(name);
    for (int i = 0; i < letters.length(); i++) {
      for (int j = 0; j < letters.length(); j++) {
        char a = letters.charAt(i);
        char b = letters.charAt(j);
        matrix.set(
            a,
            b,
            scores.getValue(
                scores.getCompoundSet().getCompoundForString(String.valueOf(a)),
                scores.getCompoundSet().getCompoundForString(String.valueOf(b))));
      }
    }
    return matrix;
  }

  /**
   * Reads NCBI's layout: a line of B's letters, then a line for each letter of A with its scores.
   * Lines that begin with '#' are comments.
   */
  public static ScoreMatrix read(Source source) throws IOException {
    ScoreMatrix matrix = new ScoreMatrix(source.name());
    try (ByteInput input = Sniffer.openText(source, Execution.defaults().withThreads(1))) {
      List<String> letters = List.of();
      Bytes line = new Bytes();
      for (long number = 1; input.readLine(line, ByteInput.LONGEST_LINE); number++, line.clear()) {
        String text = line.toString().replaceAll("[\\s,;\"\u00A0]+", " ").strip();
        if (text.isEmpty() || text.startsWith("#")) {
          continue;
        }
        List<String> cells = List.of(text.split(" ", -1));
        try {
          if (letters.isEmpty()) {
            letters = cells;
            letters.forEach(ScoreMatrix::letter);
          } else {
            matrix.addRow(letters, cells);
          }
        } catch (IllegalArgumentException e) {
          throw input.error(number, Failures.reason(e));
        }
      }
    }
    if (matrix.rows.isEmpty()) {
      throw new InputException(
          source.name() + ": has no scores; expected a line of letters and then a row for each");
    }
    return matrix;
  }

  private void addRow(List<String> letters, List<String> cells) {
    Failures.require(
        cells.size() == letters.size() + 1,
        "expected a letter and "
            + letters.size()
            + " scores, but found "
            + cells.size()
            + " fields");
    Failures.require(
        !rows.get(letter(cells.get(0))), "a second row for " + Utf8.quote(cells.get(0)));
    for (int i = 0; i < letters.size(); i++) {
      String score = cells.get(i + 1);
      Failures.require(
          score.matches("[-+]?\\d{1,6}(\\.\\d{1,3}0*)?"),
          Utf8.quote(score) + " is not a score with at most three decimals");
      set(letter(cells.get(0)), letter(letters.get(i)), Double.parseDouble(score));
    }
  }

  private static char letter(String cell) {
    Failures.require(
        cell.length() == 1 && cell.charAt(0) < 0x80,
        "expected a single letter but found " + Utf8.quote(cell));
    return cell.charAt(0);
  }

  private void set(char a, char b, double score) {
    costs[a][b] = Math.round(-score * PairAligner.UNIT);
    rows.set(a);
    columns.set(b);
  }

  long[][] costs() {
    return costs;
  }

  /** Refuses a record with a letter that has no score. */
  void check(JoinedRecords records, boolean asRows) throws InputException {
    for (int record = 0; record < records.size(); record++) {
      Span letters = records.span(record);
      for (int i = 0; i < letters.length(); i++) {
        if (!(asRows ? rows : columns).get(letters.at(i) & 0xFF)) {
          throw new InputException(
              records.origin()
                  + ", record "
                  + (record + 1)
                  + " ("
                  + Utf8.quote(records.name(record))
                  + "), position "
                  + (i + 1)
                  + ": the matrix "
                  + name
                  + " has no score for "
                  + Utf8.describe(letters.at(i)));
        }
      }
    }
  }
}
