package org.strandseek.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.strandseek.compare.internal.distance.Prices;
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
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Dna;

/** A score for each pair of letters; higher is better. Immutable. */
public final class ScoreMatrix {
  private static final int SIDE = Prices.MATRIX_SIDE;
  private static final Pattern BLANKS = Pattern.compile("[\\s,;\"\u00A0]+");
  private static final Pattern SCORE = Pattern.compile("[-+]?\\d{1,6}(\\.\\d{1,3}0*)?");

  private final String name;

  /** Negated, in thousandths, by A's byte and B's. */
  private final long[] costs = new long[SIDE * SIDE];

  private final BitSet rows = new BitSet();
  private final BitSet columns = new BitSet();

  private ScoreMatrix(String name) {
    this.name = name;
  }

  /** Returns NUC.4.4, which EMBOSS calls EDNAFULL. */
  public static ScoreMatrix nuc44() {
    return builtIn("NUC.4.4");
  }

  /** Returns BLOSUM62 as EMBOSS has it, with NCBI's scores for J. */
  public static ScoreMatrix blosum62() {
    return builtIn("BLOSUM62");
  }

  /** BioJava has both, but takes about as long to load as the program does to start. */
  private static ScoreMatrix builtIn(String name) {
    try {
      return read(
          Source.of(
              name, Objects.requireNonNull(ScoreMatrix.class.getResourceAsStream(name + ".txt"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
        String text = BLANKS.matcher(line.toString()).replaceAll(" ").strip();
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
      if (!SCORE.matcher(score).matches()) {
        throw new IllegalArgumentException(
            Utf8.quote(score) + " is not a score with at most three decimals");
      }
      set(letter(cells.get(0)), letter(letters.get(i)), Double.parseDouble(score));
    }
  }

  private static char letter(String cell) {
    if (cell.length() != 1 || cell.charAt(0) >= SIDE) {
      throw new IllegalArgumentException("expected a single letter but found " + Utf8.quote(cell));
    }
    return cell.charAt(0);
  }

  private void set(char a, char b, double score) {
    costs[a * SIDE + b] = Math.round(-score * Prices.UNIT);
    rows.set(a);
    columns.set(b);
  }

  long[] costs() {
    return costs;
  }

  /** Whether A against B scores as B against A, where either may be the one turned round. */
  boolean isSymmetric(Strands strands) {
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      for (int column = columns.nextSetBit(0);
          column >= 0;
          column = columns.nextSetBit(column + 1)) {
        byte a = (byte) row;
        byte b = (byte) column;
        if ((strands.includes(Strand.PLUS) && cost(a, b) != cost(b, a))
            || (strands.includes(Strand.MINUS)
                && cost(a, b) != cost(Dna.complement(b), Dna.complement(a)))) {
          return false;
        }
      }
    }
    return true;
  }

  private long cost(byte a, byte b) {
    return costs[a * SIDE + b];
  }

  /** Refuses a record with a letter that has no score. */
  void check(JoinedRecords a, JoinedRecords b, Strands strands) throws InputException {
    for (Strand strand : Strand.values()) {
      if (strands.includes(strand)) {
        check(a, strand, rows);
      }
    }
    check(b, Strand.PLUS, columns);
  }

  private void check(JoinedRecords records, Strand strand, BitSet scored) throws InputException {
    for (int record = 0; record < records.size(); record++) {
      Span letters = records.span(record);
      for (int i = 0; i < letters.length(); i++) {
        byte letter = strand == Strand.PLUS ? letters.at(i) : Dna.complement(letters.at(i));
        if (!scored.get(letter & 0xFF)) {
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
                  + Utf8.describe(letter)
                  + (strand == Strand.PLUS ? "" : ", the letter of the minus strand"));
        }
      }
    }
  }
}
