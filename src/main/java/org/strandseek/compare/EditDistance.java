package org.strandseek.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.strandseek.compare.internal.distance.PairAligner;
import org.strandseek.compare.internal.pair.PairRun;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Alphabet;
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

  private static final long NO_LIMIT = Long.MAX_VALUE;

  private final CostModel costs;
  private final Mode mode;
  private final long limit;
  private final boolean cigar;

  private EditDistance(CostModel costs, Mode mode, long limit, boolean cigar) {
    this.costs = costs;
    this.mode = mode;
    this.limit = limit;
    this.cigar = cigar;
  }

  /** Returns the global distance under a cost model, without a limit or a CIGAR. */
  public static EditDistance of(CostModel costs) {
    return new EditDistance(costs, Mode.GLOBAL, NO_LIMIT, false);
  }

  /** Returns the Levenshtein distance between the UTF-8 bytes of two strings. */
  public static int levenshtein(CharSequence a, CharSequence b) {
    return (int) of(CostModel.unit()).between(a, b, Alphabet.TEXT).value();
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
    return new EditDistance(costs, mode, limit, cigar);
  }

  /** Returns this distance, giving up as soon as it is known to be over a limit. Not for scores. */
  public EditDistance withLimit(int most) {
    Failures.require(most >= 0, "the limit must not be negative");
    Failures.require(
        costs.matrix() == null, "a limit applies to distances, not to the scores of a matrix");
    return new EditDistance(costs, mode, most * PairAligner.UNIT, cigar);
  }

  /** Returns this distance with an alignment, which about doubles the time. */
  public EditDistance withCigar() {
    return new EditDistance(costs, mode, limit, true);
  }

  /**
   * Returns whether A against B always has the value of B against A. If so, {@link Pairing#LATER}
   * gives all that there is to know about the records of one file.
   */
  public boolean isSymmetric() {
    return mode == Mode.GLOBAL && costs.isSymmetric();
  }

  /**
   * Returns the distance between two strings, on the calling thread.
   *
   * @throws IllegalArgumentException if the alphabet or the matrix lacks one of their letters
   */
  public Distance between(CharSequence a, CharSequence b, Alphabet alphabet) {
    List<Distance> result = new ArrayList<>();
    Failures.inMemory(
        () ->
            between(
                Sequences.of("A", a, alphabet),
                Sequences.of("B", b, alphabet),
                Pairing.ZIP,
                Execution.defaults().withThreads(1),
                result::add));
    return result.get(0);
  }

  /** Gives the distance for each pair of records, in their order, and returns their number. */
  public long between(
      Sequences a, Sequences b, Pairing pairing, Execution execution, Receiver<Distance> receiver)
      throws IOException {
    ScoreMatrix matrix = costs.matrix();
    if (matrix != null) {
      matrix.check(a.records(), true);
      matrix.check(b.records(), false);
    }
    Supplier<PairAligner> aligners =
        costs.aligners(2L * a.size() * b.size() <= execution.threads());
    return PairRun.run(
        a.records(),
        b.records(),
        pairing,
        execution,
        () -> {
          PairAligner aligner = aligners.get();
          return (recordA, recordB, results) ->
              results.accept(
                  measure(
                      aligner,
                      recordA,
                      a.records().span(recordA),
                      recordB,
                      b.records().span(recordB)));
        },
        receiver);
  }

  private Distance measure(PairAligner aligner, int recordA, Span a, int recordB, Span b) {
    PairAligner.Fit fit = aligner.fit(a, b, mode == Mode.INFIX, mode != Mode.GLOBAL, limit);
    if (fit == null) {
      return new Distance(recordA, recordB, Double.POSITIVE_INFINITY, 0, "", 0, 0);
    }
    boolean scored = costs.matrix() != null;
    CigarBuilder alignment = new CigarBuilder();
    if (cigar || scored) {
      aligner.align(a, b.part(fit.start(), fit.end()), fit.cost(), alignment);
    }
    double value = (double) (scored ? -fit.cost() : fit.cost()) / PairAligner.UNIT;
    double edits =
        scored ? alignment.total('X') + alignment.total('I') + alignment.total('D') : value;
    double identity = 1 - edits / Math.max(1, Math.max(a.length(), fit.end() - fit.start()));
    return new Distance(
        recordA,
        recordB,
        value,
        identity,
        cigar ? alignment.toString() : "",
        fit.start(),
        fit.end());
  }
}
