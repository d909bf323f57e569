package org.strandseek.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.strandseek.compare.internal.match.MatchEngines;
import org.strandseek.compare.internal.match.MatchSearch;
import org.strandseek.compare.internal.match.Overview;
import org.strandseek.compare.internal.pair.JoinedRecords;
import org.strandseek.compare.internal.pair.PairRun;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;

/**
 * The exact matches between two sets of records, on both strands of DNA unless told otherwise.
 * Immutable. Matches come by A's record and start, then B's record and start, then strand and
 * length. In DNA only A, C, G and T match; in protein every letter but X matches itself.
 */
public final class Comparison {
  /** The method. All give the same matches. */
  public enum Algorithm {
    /**
     * The DP for short pairs, anchors for long ones, and a suffix array where those repeat much.
     */
    AUTO,
    /** The longest-common-suffix DP: O(m n) time, linear memory. */
    DP,
    /** Hashed anchors, extended both ways: little memory, but quadratic in repeats. */
    ANCHORS,
    /** A suffix array: linear time always, and 32 bytes for each letter and strand. */
    SUFFIX_ARRAY
  }

  private interface Question {
    void ask(MatchSearch search, Receiver<Match> receiver) throws IOException;
  }

  private final JoinedRecords a;
  private final JoinedRecords b;
  private final Strands strands;
  private final Algorithm algorithm;
  private final @Nullable Pairing pairing;
  private final Execution execution;

  private Comparison(
      JoinedRecords a,
      JoinedRecords b,
      Strands strands,
      Algorithm algorithm,
      @Nullable Pairing pairing,
      Execution execution) {
    this.a = a;
    this.b = b;
    this.strands = strands;
    this.algorithm = algorithm;
    this.pairing = pairing;
    this.execution = execution;
  }

  /** Compares all records of A with all of B, as two wholes. They must have the same alphabet. */
  public static Comparison of(Sequences a, Sequences b) {
    Alphabet alphabet = a.records().alphabet();
    Failures.require(alphabet == b.records().alphabet(), "A and B must have the same alphabet");
    return new Comparison(
        a.records(),
        b.records(),
        alphabet == Alphabet.DNA ? Strands.BOTH : Strands.PLUS,
        Algorithm.AUTO,
        null,
        Execution.defaults());
  }

  /** Returns this comparison on some strands of B. */
  public Comparison withStrands(Strands strands) {
    Objects.requireNonNull(strands);
    return new Comparison(
        a, b, JoinedRecords.strandsOf(a.alphabet(), strands), algorithm, pairing, execution);
  }

  /** Returns this comparison by one method. */
  public Comparison withAlgorithm(Algorithm algorithm) {
    Objects.requireNonNull(algorithm);
    return new Comparison(a, b, strands, algorithm, pairing, execution);
  }

  /** Returns this comparison made for each pair of records in turn. */
  public Comparison withPairs(Pairing pairing) {
    Objects.requireNonNull(pairing);
    return new Comparison(a, b, strands, algorithm, pairing, execution);
  }

  /** Returns this comparison with other threads. */
  public Comparison withExecution(Execution execution) {
    Objects.requireNonNull(execution);
    return new Comparison(a, b, strands, algorithm, pairing, execution);
  }

  /**
   * Gives the longest common substring, the first if several tie. A pair without one gets length 0.
   */
  public void longest(Receiver<Match> receiver) throws IOException {
    ask(strands, true, (search, results) -> search.longest(false, results), receiver);
  }

  /** As {@link #longest(Receiver)}, with all that tie. */
  public void allLongest(Receiver<Match> receiver) throws IOException {
    ask(strands, true, (search, results) -> search.longest(true, results), receiver);
  }

  /** Returns the longest common substring of the two wholes, the first if several tie. */
  public Optional<Match> longest() {
    List<Match> matches = new ArrayList<>();
    Failures.inMemory(() -> whole(strands).longest(false, matches::add));
    return matches.stream().findFirst();
  }

  /** Gives every match of at least a length that cannot be extended to either side. */
  public void maximalMatches(int minLength, Receiver<Match> receiver) throws IOException {
    Failures.require(minLength > 0, "the length must be at least 1");
    ask(strands, false, (search, results) -> search.maximal(minLength, results), receiver);
  }

  /**
   * Gives the maximal matches whose letters occur once in A and once in B, both strands counted.
   */
  public void uniqueMatches(int minLength, Receiver<Match> receiver) throws IOException {
    Failures.require(minLength > 0, "the length must be at least 1");
    Question question =
        (search, results) -> {
          for (Match match : search.unique(minLength)) {
            if (strands.includes(match.strand())) {
              results.accept(match);
            }
          }
        };
    ask(a.alphabet() == Alphabet.DNA ? Strands.BOTH : strands, false, question, receiver);
  }

  /**
   * Gives the maximal matches that a dot plot should show: those about as long as chance allows or
   * longer, and at least the longest. If there are over {@code most}, it starts again with a
   * greater length.
   *
   * @param receivers makes a receiver for each least length that is tried
   * @return the last of them, which has had all matches of its length or more
   */
  public <R extends Receiver<Match>> R overview(int most, IntFunction<R> receivers)
      throws IOException {
    Failures.require(most > 0, "the number of matches must be at least 1");
    Overview.Matches matches =
        new Overview.Matches() {
          @Override
          public void atLeast(int length, Receiver<Match> receiver) throws IOException {
            maximalMatches(length, receiver);
          }

          @Override
          public int longest() throws IOException {
            int[] longest = {0};
            Comparison.this.longest(match -> longest[0] = Math.max(longest[0], match.length()));
            return longest[0];
          }
        };
    return Overview.of(matches, Math.max(1, chanceLength() - 2), most, receivers);
  }

  /** Returns whether the two wholes share any substring of a length. Stops at the first. */
  public boolean sharesSubstring(int length) {
    Failures.require(length > 0, "the length must be at least 1");
    boolean[] shares = {false};
    Failures.inMemory(() -> shares[0] = whole(strands).shares(length));
    return shares[0];
  }

  /**
   * Returns the length up to which unrelated sequences of these sizes share stretches by chance.
   */
  public int chanceLength() {
    return MatchSearch.chanceLength(
        a.alphabet(), a.whole().length(), b.whole().length() * (strands == Strands.BOTH ? 2L : 1L));
  }

  private MatchEngines engines() {
    return switch (algorithm) {
      case AUTO -> MatchEngines.FASTEST;
      case DP -> MatchEngines.DP;
      case ANCHORS -> MatchEngines.ANCHORS;
      case SUFFIX_ARRAY -> MatchEngines.SUFFIX_ARRAY;
    };
  }

  private MatchSearch whole(Strands searched) throws InputException {
    return new MatchSearch(a, a.whole(), b, b.whole(), searched, engines(), execution.threads());
  }

  private void ask(
      Strands searched, boolean rowForNone, Question question, Receiver<Match> receiver)
      throws IOException {
    if (pairing == null) {
      question.ask(whole(searched), receiver);
      receiver.flush();
      return;
    }
    PairRun.Job<Match> job =
        (recordA, recordB, results) -> {
          boolean[] any = {false};
          question.ask(
              new MatchSearch(a, a.span(recordA), b, b.span(recordB), searched, engines(), 1),
              match -> {
                any[0] = true;
                results.accept(match);
              });
          if (rowForNone && !any[0]) {
            results.accept(new Match(recordA, 0, recordB, 0, Strand.PLUS, 0));
          }
        };
    PairRun.run(a, b, pairing, execution, () -> job, receiver);
  }
}
