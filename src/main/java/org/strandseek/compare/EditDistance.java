package org.strandseek.compare;

import java.io.IOException;
import java.util.Objects;
import org.strandseek.compare.internal.distance.Extent;
import org.strandseek.compare.internal.distance.Levenshtein;
import org.strandseek.compare.internal.distance.Measurer;
import org.strandseek.compare.internal.distance.PairAligner;
import org.strandseek.compare.internal.distance.Prices;
import org.strandseek.compare.internal.pair.JoinedRecords;
import org.strandseek.compare.internal.pair.PairRun;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * Edit distance and alignment of pairs, in linear memory. A letter equals only itself. Immutable.
 */
public final class EditDistance {
  /** What all of A is aligned with. Among equal parts, the leftmost end wins, then the shortest. */
  public enum Mode {
    /** All of B. */
    GLOBAL,
    /** The best prefix of B. */
    PREFIX,
    /** The best part of B. */
    INFIX
  }

  private final CostModel costs;
  private final Extent extent;
  private final Strands strands;
  private final long limit;
  private final boolean cigar;

  private EditDistance(CostModel costs, Extent extent, Strands strands, long limit, boolean cigar) {
    this.costs = costs;
    this.extent = extent;
    this.strands = strands;
    this.limit = limit;
    this.cigar = cigar;
  }

  /** Returns the global distance under a cost model, without a limit or a CIGAR. */
  public static EditDistance of(CostModel costs) {
    return new EditDistance(costs, Extent.GLOBAL, Strands.PLUS, PairAligner.NO_LIMIT, false);
  }

  /**
   * Returns the score of the best part of A against the best part of B (Smith-Waterman). Among
   * equal ones the leftmost end wins, in B and then in A, and then the shortest.
   *
   * @param scores a model made by {@link CostModel#scored}
   */
  public static EditDistance local(CostModel scores) {
    Failures.require(scores.matrix() != null, "a local alignment needs a score matrix");
    return new EditDistance(scores, Extent.LOCAL, Strands.PLUS, PairAligner.NO_LIMIT, false);
  }

  /** Returns the Levenshtein distance between the UTF-8 bytes of two strings. */
  public static int levenshtein(CharSequence a, CharSequence b) {
    return Levenshtein.distance(
        Span.of(Utf8.encode(a.toString())), Span.of(Utf8.encode(b.toString())));
  }

  /** Returns a longest common subsequence of the UTF-8 bytes of two strings. */
  public static String longestCommonSubsequence(CharSequence a, CharSequence b) {
    byte[] letters = Utf8.encode(a.toString());
    Bytes common = new Bytes();
    int at = 0;
    for (char column :
        CigarBuilder.expand(
                of(CostModel.withoutSubstitutions())
                    .withCigar()
                    .between(a, b, Alphabet.TEXT)
                    .cigar())
            .toCharArray()) {
      if (column == '=') {
        common.add(letters[at]);
      }
      at += column == 'D' ? 0 : 1;
    }
    return common.toString();
  }

  /** Returns this distance in another mode. */
  public EditDistance withMode(Mode mode) {
    Extent covered =
        switch (mode) {
          case GLOBAL -> Extent.GLOBAL;
          case PREFIX -> Extent.PREFIX;
          case INFIX -> Extent.INFIX;
        };
    return new EditDistance(costs, covered, strands, limit, cigar);
  }

  /**
   * Returns this distance for A as given (the default), for its reverse complement, or for
   * whichever is closer to B, plus if they tie. Only DNA has a minus strand.
   */
  public EditDistance withStrands(Strands strands) {
    return new EditDistance(costs, extent, Objects.requireNonNull(strands), limit, cigar);
  }

  /** Returns this distance, giving up as soon as it is known to be over a limit. Not for scores. */
  public EditDistance withLimit(int most) {
    Failures.require(most >= 0, "the limit must not be negative");
    Failures.require(
        costs.matrix() == null, "a limit applies to distances, not to the scores of a matrix");
    return new EditDistance(costs, extent, strands, most * Prices.UNIT, cigar);
  }

  /** Returns this distance with an alignment, which about doubles the time. */
  public EditDistance withCigar() {
    return new EditDistance(costs, extent, strands, limit, true);
  }

  /**
   * Returns whether A against B always has the value of B against A. If so, {@link Pairing#LATER}
   * gives all that there is to know about the records of one file.
   */
  public boolean isSymmetric() {
    return (extent == Extent.GLOBAL || extent == Extent.LOCAL) && costs.isSymmetric(strands);
  }

  /**
   * Returns the distance between two strings, on the calling thread.
   *
   * @throws IllegalArgumentException if the alphabet or the matrix lacks one of their letters
   */
  public Distance between(CharSequence a, CharSequence b, Alphabet alphabet) {
    JoinedRecords recordA = JoinedRecords.of("A", a, alphabet);
    JoinedRecords recordB = JoinedRecords.of("B", b, alphabet);
    Measurer.Measure measure = measure(alphabet);
    Failures.inMemory(() -> checkLetters(recordA, recordB, measure.strands()));
    return new Measurer(measure, false).between(0, recordA.span(0), 0, recordB.span(0));
  }

  /** Gives the distance for each pair of records, in their order, and returns their number. */
  public long between(
      Sequences a, Sequences b, Pairing pairing, Execution execution, Receiver<Distance> receiver)
      throws IOException {
    JoinedRecords recordsA = a.records();
    JoinedRecords recordsB = b.records();
    Measurer.Measure measure = measure(recordsA.alphabet());
    checkLetters(recordsA, recordsB, measure.strands());
    boolean twoThreadsEach = 2L * a.size() * b.size() <= execution.threads();
    return PairRun.run(
        recordsA,
        recordsB,
        pairing,
        execution,
        () -> {
          Measurer measurer = new Measurer(measure, twoThreadsEach);
          return (i, j, results) ->
              results.accept(measurer.between(i, recordsA.span(i), j, recordsB.span(j)));
        },
        receiver);
  }

  private Measurer.Measure measure(Alphabet alphabet) {
    return new Measurer.Measure(
        costs.prices(),
        costs.matrix() != null,
        extent,
        JoinedRecords.strandsOf(alphabet, strands),
        limit,
        cigar);
  }

  private void checkLetters(JoinedRecords a, JoinedRecords b, Strands searched)
      throws InputException {
    ScoreMatrix matrix = costs.matrix();
    if (matrix != null) {
      matrix.check(a, b, searched);
    }
  }
}
