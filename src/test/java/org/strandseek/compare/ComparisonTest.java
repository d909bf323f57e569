package org.strandseek.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.Execution;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

class ComparisonTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final Comparator<Match> ORDER =
      Comparator.comparingInt(Match::recordA)
          .thenComparingInt(Match::startA)
          .thenComparingInt(Match::recordB)
          .thenComparingInt(Match::startB)
          .thenComparing(Match::strand)
          .thenComparingInt(Match::length);

  private interface Call {
    void run(Receiver<Match> receiver) throws IOException;
  }

  private static List<Match> all(Call call) throws IOException {
    List<Match> matches = new ArrayList<>();
    call.run(matches::add);
    return matches;
  }

  private static Sequences dna(List<String> records) throws IOException {
    return Sequences.read(
        Texts.source(Texts.fasta(records, 50)),
        Alphabet.DNA,
        Execution.defaults().withChunkSize(70));
  }

  /** Every pair of starts, extended letter by letter. */
  private static List<Match> bruteForce(
      List<String> a, List<String> b, Oracle.Rule rule, Strands strands) {
    List<Match> matches = new ArrayList<>();
    for (int pair = 0; pair < a.size() * b.size(); pair++) {
      for (Strand strand : Arrays.stream(Strand.values()).filter(strands::includes).toList()) {
        String x = a.get(pair / b.size());
        String y =
            strand == Strand.PLUS
                ? b.get(pair % b.size())
                : Texts.reverseComplement(b.get(pair % b.size()));
        for (int i = 0; i < x.length(); i++) {
          for (int j = 0; j < y.length(); j++) {
            int length = 0;
            while ((i == 0 || j == 0 || !rule.matches(x.charAt(i - 1), y.charAt(j - 1)))
                && i + length < x.length()
                && j + length < y.length()
                && rule.matches(x.charAt(i + length), y.charAt(j + length))) {
              length++;
            }
            if (length > 0) {
              matches.add(
                  new Match(
                      pair / b.size(),
                      i,
                      pair % b.size(),
                      strand == Strand.PLUS ? j : y.length() - j - length,
                      strand,
                      length));
            }
          }
        }
      }
    }
    matches.sort(ORDER);
    return matches;
  }

  private static boolean occursOnce(String word, List<String> records) {
    String text = String.join("|", records).toUpperCase(Locale.ROOT);
    text += "|" + Texts.reverseComplement(text);
    return text.indexOf(word) == text.lastIndexOf(word);
  }

  private static List<String> records(Random random, String family) {
    List<String> records = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      StringBuilder record = new StringBuilder();
      for (int part = random.nextInt(4); part > 0; part--) {
        String copy =
            Texts.mutate(
                random, "ACGTNacgt", family.substring(random.nextInt(20)), random.nextInt(4), true);
        record.append(
            List.of(
                    copy,
                    Texts.reverseComplement(copy),
                    Texts.repeat(random, "ACGT", random.nextInt(60)),
                    Texts.dna(random, 20),
                    "NNN")
                .get(random.nextInt(5)));
      }
      records.add(record.toString());
    }
    return records;
  }

  @Test
  void everyMethodAgreesWithBruteForce() throws IOException {
    for (int seed = 0; seed < 300 * ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      String family = Texts.dna(random, 20 + random.nextInt(100));
      List<String> a = records(random, family);
      List<String> b = records(random, family);
      Strands strands = Strands.values()[Math.max(0, seed % 5 - 2)];
      List<Match> every = bruteForce(a, b, Oracle.PLAIN_DNA, strands);
      int longest = every.stream().mapToInt(Match::length).max().orElse(0);
      int least = 1 + random.nextInt(longest + 2);
      List<Match> ties = every.stream().filter(match -> match.length() == longest).toList();
      List<Match> maximal = every.stream().filter(match -> match.length() >= least).toList();
      List<Match> unique =
          maximal.stream()
              .filter(
                  match -> {
                    String word =
                        a.get(match.recordA())
                            .substring(match.startA(), match.startA() + match.length())
                            .toUpperCase(Locale.ROOT);
                    return occursOnce(word, a) && occursOnce(word, b);
                  })
              .toList();
      for (Comparison.Algorithm algorithm : Comparison.Algorithm.values()) {
        Comparison comparison =
            Comparison.of(dna(a), dna(b)).withStrands(strands).withAlgorithm(algorithm);
        String what = algorithm + ", " + strands + ", " + least + ": " + a + b;
        assertThat(comparison.longest()).as(what).isEqualTo(ties.stream().findFirst());
        assertThat(all(comparison::allLongest)).as(what).isEqualTo(ties);
        assertThat(all(receiver -> comparison.maximalMatches(least, receiver)))
            .as(what)
            .isEqualTo(maximal);
        assertThat(all(receiver -> comparison.uniqueMatches(least, receiver)))
            .as(what)
            .isEqualTo(unique);
        assertThat(comparison.sharesSubstring(least)).as(what).isEqualTo(least <= longest);
        assertThat(all(comparison.withPairs(Pairing.ALL)::longest))
            .as(what)
            .hasSize(a.size() * b.size())
            .allSatisfy(
                match ->
                    assertThat(match.length())
                        .isEqualTo(
                            every.stream()
                                .filter(
                                    other ->
                                        other.recordA() == match.recordA()
                                            && other.recordB() == match.recordB())
                                .mapToInt(Match::length)
                                .max()
                                .orElse(0)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void textHasNoSpecialByte(Comparison.Algorithm algorithm) throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      String a = Texts.random(random, "\0\1\na", random.nextInt(60));
      String b = Texts.random(random, "\0\1\na", random.nextInt(60));
      Comparison comparison =
          Comparison.of(Sequences.of("a", a, Alphabet.TEXT), Sequences.of("b", b, Alphabet.TEXT))
              .withAlgorithm(algorithm);
      assertThat(all(receiver -> comparison.maximalMatches(1, receiver)))
          .isEqualTo(bruteForce(List.of(a), List.of(b), Oracle.EQUAL, Strands.PLUS));
    }
  }

  @ParameterizedTest
  @CsvSource({"ABCXYZAY,XYZABCB,3,0", "banana,cabana,0,2"})
  void textbook(String a, String b, int startA, int startB) {
    assertThat(
            Comparison.of(Sequences.of("a", a, Alphabet.TEXT), Sequences.of("b", b, Alphabet.TEXT))
                .longest())
        .contains(new Match(0, startA, 0, startB, Strand.PLUS, 4));
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 20, 100})
  void anchorsOnThreadsAgreeWithTheSuffixArray(int length) throws IOException {
    Random random = new Random(length);
    String a = Texts.dna(random, 300_000) + Texts.repeat(random, "ACGT", 2000);
    String b =
        Texts.mutate(
            random,
            "ACGTN",
            a.substring(0, 150_000) + Texts.reverseComplement(a.substring(100_000)),
            3000,
            true);
    Comparison comparison =
        Comparison.of(Sequences.of("a", a, Alphabet.DNA), Sequences.of("b", b, Alphabet.DNA))
            .withExecution(Execution.defaults().withThreads(3));
    assertThat(
            all(
                receiver ->
                    comparison
                        .withAlgorithm(Comparison.Algorithm.ANCHORS)
                        .maximalMatches(length, receiver)))
        .hasSizeGreaterThan(500)
        .isEqualTo(
            all(
                receiver ->
                    comparison
                        .withAlgorithm(Comparison.Algorithm.SUFFIX_ARRAY)
                        .maximalMatches(length, receiver)));
  }

  @Test
  void aPairWithTooManyMatchesToHoldLosesNone() throws IOException {
    Random random = new Random(1);
    Sequences a = dna(List.of("GATTACA", Texts.dna(random, 900), "GATTACA"));
    Comparison comparison = Comparison.of(a, dna(List.of(Texts.dna(random, 900))));
    assertThat(all(receiver -> comparison.withPairs(Pairing.ALL).maximalMatches(1, receiver)))
        .hasSizeGreaterThan(1 << 18)
        .isEqualTo(all(receiver -> comparison.maximalMatches(1, receiver)));
  }

  @Test
  void anchorsShortenTheirStrideWhereMatchesAreDense() throws IOException {
    Random random = new Random(2);
    Comparison comparison =
        Comparison.of(
            dna(List.of(Texts.dna(random, 200))), dna(List.of(Texts.dna(random, 12_000))));
    assertThat(
            all(
                receiver ->
                    comparison
                        .withAlgorithm(Comparison.Algorithm.ANCHORS)
                        .maximalMatches(2, receiver)))
        .hasSizeGreaterThan(200_000)
        .isEqualTo(
            all(
                receiver ->
                    comparison.withAlgorithm(Comparison.Algorithm.DP).maximalMatches(2, receiver)));
  }

  private record Shown(int length, List<Match> matches) implements Receiver<Match> {
    Shown(int length) {
      this(length, new ArrayList<>());
    }

    @Override
    public void accept(Match match) {
      matches.add(match);
    }
  }

  @ParameterizedTest
  @CsvSource({"188,9,188", "187,36,134", "1,100,6"})
  void anOverviewRaisesItsLengthUpToTheLongest(int most, int length, int count) throws IOException {
    Comparison comparison =
        Comparison.of(
            Sequences.of("a", "A".repeat(105) + "C".repeat(9000), Alphabet.DNA),
            Sequences.of("b", "A".repeat(100) + "N".repeat(100), Alphabet.DNA));
    Shown shown = comparison.overview(most, Shown::new);
    assertThat(shown.length).isEqualTo(length);
    assertThat(shown.matches)
        .hasSize(count)
        .isEqualTo(all(receiver -> comparison.maximalMatches(length, receiver)));
  }

  /** Any quadratic method would need hours for these. */
  @Test
  void longRunsOfOneLetter() throws IOException {
    int n = 2_000_000;
    Comparison comparison =
        Comparison.of(
            Sequences.of("a", "A".repeat(n), Alphabet.DNA),
            Sequences.of("b", "C" + "A".repeat(n - 5), Alphabet.DNA));
    assertThat(comparison.longest()).contains(new Match(0, 0, 0, 1, Strand.PLUS, n - 5));
    assertThat(all(receiver -> comparison.maximalMatches(n / 2 + 900_000, receiver)))
        .hasSize(6 + 2 * (100_000 - 5));
    assertThat(comparison.sharesSubstring(n / 2)).isTrue();
  }
}
