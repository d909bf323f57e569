package org.strandseek.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strandseek.io.Execution;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

class EditDistanceTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  /** A model beside the oracle's terms for it, in tenths. */
  private record Model(
      CostModel costs,
      Oracle.Price substitution,
      long open,
      long insertion,
      long deletion,
      int sign) {
    static Model of(CostModel costs, long substitution, long open, long insertion, long deletion) {
      return new Model(costs, (a, b) -> a == b ? 0 : substitution, open, insertion, deletion, 1);
    }

    long[] byEnd(String a, String b) {
      return Oracle.affine(a, b, substitution, open, insertion, deletion);
    }

    long replay(String a, String b, String cigar) {
      long cost = 0;
      char last = '=';
      int i = 0;
      int j = 0;
      for (char column : Oracle.columns(cigar).toCharArray()) {
        cost +=
            column == 'I' || column == 'D'
                ? (column == last ? 0 : open) + (column == 'I' ? insertion : deletion)
                : substitution.of(a.charAt(i), b.charAt(j));
        i += column == 'D' ? 0 : 1;
        j += column == 'I' ? 0 : 1;
        last = column;
      }
      return cost;
    }
  }

  private static final Model UNIT = Model.of(CostModel.unit(), 10, 0, 10, 10);

  private static final List<Model> OTHERS =
      List.of(
          Model.of(CostModel.withoutSubstitutions(), 1_000_000, 0, 10, 10),
          Model.of(CostModel.weighted(1.5, 2, 0.3), 15, 0, 20, 3),
          Model.of(CostModel.weighted(1, 1, 0), 10, 0, 10, 0),
          Model.of(CostModel.weighted(0, 0, 2), 0, 0, 0, 20),
          Model.of(CostModel.affine(4, 7, 1), 40, 60, 10, 10),
          Model.of(CostModel.affine(9, 2, 0.5), 90, 15, 5, 5),
          new Model(
              CostModel.scored(ScoreMatrix.nuc44(), 10, 0.5),
              (a, b) -> a == 'N' || b == 'N' ? (a == b ? 10 : 20) : a == b ? -50 : 40,
              95,
              5,
              5,
              -1));

  private static void check(Model model, EditDistance.Mode mode, String a, String b) {
    long least = Long.MAX_VALUE;
    int start = 0;
    int end = 0;
    for (int from = 0; from <= (mode == EditDistance.Mode.INFIX ? b.length() : 0); from++) {
      long[] costs = model.byEnd(a, b.substring(from));
      for (int to = mode == EditDistance.Mode.GLOBAL ? b.length() : from; to <= b.length(); to++) {
        if (costs[to - from] < least || (costs[to - from] == least && to <= end)) {
          least = costs[to - from];
          start = from;
          end = to;
        }
      }
    }
    EditDistance distance = EditDistance.of(model.costs).withMode(mode).withCigar();
    Distance found = distance.between(a, b, Alphabet.DNA);
    String what = mode + " " + a + " " + b;
    assertThat(List.of(found.value(), found.startB(), found.endB()))
        .as(what)
        .containsExactly(model.sign * least / 10.0, start, end);
    Oracle.replay(Oracle.EQUAL, a, b.substring(start, end), found.cigar());
    assertThat(model.replay(a, b.substring(start, end), found.cigar())).as(what).isEqualTo(least);
    for (int limit = Math.max(0, (int) least / 10 - 1);
        model.sign > 0 && limit <= least / 10 + 1;
        limit++) {
      Distance limited = distance.withLimit(limit).between(a, b, Alphabet.DNA);
      assertThat(limited.isOverLimit() ? null : limited)
          .as("limit " + limit + ", " + what)
          .isEqualTo(10L * limit < least ? null : found);
    }
  }

  private static String relative(Random random, String a) {
    StringBuilder b =
        new StringBuilder(
            Texts.mutate(
                random, "ACGTN", a, random.nextInt(1 + (a.length() >> random.nextInt(7))), true));
    for (int blocks = random.nextInt(3); blocks > 0; blocks--) {
      int at = random.nextInt(b.length() + 1);
      int size = random.nextInt(2 + a.length() / 3);
      b.replace(
          at,
          Math.min(b.length(), at + (random.nextBoolean() ? size : 0)),
          Texts.dna(random, random.nextBoolean() ? size : 0));
    }
    return b.toString();
  }

  @ParameterizedTest
  @EnumSource
  void levenshteinAgreesWithThePlainDp(EditDistance.Mode mode) {
    Random random = new Random(1);
    for (int round = 0; round < 250 * ROUNDS; round++) {
      int length =
          round % 5 == 0
              ? random.nextInt(mode == EditDistance.Mode.INFIX ? 200 : 2500)
              : List.of(0, 1, 2, 31, 63, 64, 65, 128, 129).get(random.nextInt(9));
      String a = round % 7 == 0 ? Texts.repeat(random, "ACGT", length) : Texts.dna(random, length);
      check(
          UNIT,
          mode,
          a,
          round % 11 == 0 ? Texts.dna(random, random.nextInt(150)) : relative(random, a));
    }
  }

  /** Wide bands take vector loops, in which a stretch that lacks a letter is a case of its own. */
  @Test
  void wideBandsAgreeWithThePlainDp() {
    Random random = new Random(2);
    for (int round = 0; round < 6 * ROUNDS; round++) {
      StringBuilder[] pair = {new StringBuilder(), new StringBuilder()};
      for (StringBuilder text : pair) {
        while (text.length() < 7000) {
          text.append(
              Texts.random(
                  random,
                  List.of("A", "AC", "GT", "ACGT", "T").get(random.nextInt(5)),
                  random.nextInt(400)));
        }
      }
      check(
          UNIT,
          round % 3 == 0 ? EditDistance.Mode.PREFIX : EditDistance.Mode.GLOBAL,
          pair[0].toString(),
          pair[1].toString());
    }
  }

  @ParameterizedTest
  @EnumSource
  void otherModelsAgreeWithThePlainDp(EditDistance.Mode mode) {
    Random random = new Random(2);
    for (int round = 0; round < 420 * ROUNDS; round++) {
      String a =
          Texts.dna(
              random,
              random.nextInt(mode == EditDistance.Mode.GLOBAL && round % 3 == 0 ? 400 : 50));
      check(OTHERS.get(round % OTHERS.size()), mode, a, relative(random, a));
    }
  }

  /** Rows of over a hundred live cells take vector loops, and the bound needs several rounds. */
  @ParameterizedTest
  @EnumSource(names = {"GLOBAL", "PREFIX"})
  void wideAffineBandsAgreeWithThePlainDp(EditDistance.Mode mode) {
    Random random = new Random(4);
    for (int round = 0; round < 14 * ROUNDS; round++) {
      String a = Texts.dna(random, 600 + random.nextInt(900));
      String b = round % 4 == 0 ? Texts.dna(random, 900) : relative(random, a);
      check(OTHERS.get(round % OTHERS.size()), mode, a, b);
    }
  }

  @ParameterizedTest
  @EnumSource
  void lopsidedPairsAgreeWithThePlainDp(EditDistance.Mode mode) {
    Random random = new Random(5);
    for (int round = 0; round < 32 * ROUNDS; round++) {
      Model model = round % 2 == 0 ? UNIT : OTHERS.get(round % OTHERS.size());
      String longer = Texts.random(random, round % 3 == 0 ? "AC" : "ACGT", 300);
      String shorter = Texts.dna(random, random.nextInt(round % 4 < 2 ? 3 : 20));
      check(model, mode, longer, shorter);
      check(model, mode, shorter, longer);
    }
  }

  /** Every part of A against every part of B, each as a global alignment. */
  @Test
  void localScoresAreTheBestOfAllParts() {
    Random random = new Random(6);
    Model model = OTHERS.get(OTHERS.size() - 1);
    for (int round = 0; round < 60 * ROUNDS; round++) {
      String a = Texts.random(random, round % 3 == 0 ? "AC" : "ACGT", random.nextInt(26));
      String b = Texts.dna(random, random.nextInt(5)) + relative(random, a);
      long[] best = {0, 0, 0, 0, 0};
      for (int startA = 0; startA < a.length(); startA++) {
        for (int endA = startA + 1; endA <= a.length(); endA++) {
          for (int startB = 0; startB < b.length(); startB++) {
            long[] costs = model.byEnd(a.substring(startA, endA), b.substring(startB));
            for (int length = 1; length < costs.length; length++) {
              long[] rank = {costs[length], startB + length, endA, -startB, -startA};
              best = Arrays.compare(rank, best) < 0 ? rank : best;
            }
          }
        }
      }
      Distance found = EditDistance.local(model.costs).withCigar().between(a, b, Alphabet.DNA);
      int endA = a.length() - found.clippedEnd();
      assertThat(
              new long[] {
                Math.round(-10 * found.value()),
                found.endB(),
                endA,
                -found.startB(),
                -found.clippedStart()
              })
          .as(a + " " + b)
          .isEqualTo(best);
      assertThat(
              model.replay(
                  a.substring(found.clippedStart(), endA),
                  b.substring(found.startB(), found.endB()),
                  found.cigar()))
          .isEqualTo(best[0]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void bothStrandsGiveTheBetterOfTheTwo(EditDistance.Mode mode) {
    Random random = new Random(7);
    for (int round = 0; round < 80 * ROUNDS; round++) {
      Model model = round % 2 == 0 ? UNIT : OTHERS.get(round % OTHERS.size());
      String a = Texts.dna(random, random.nextInt(round % 3 == 0 ? 4 : 300));
      String turned = Texts.reverseComplement(a);
      String b = relative(random, random.nextBoolean() ? a : turned);
      EditDistance free = EditDistance.of(model.costs).withMode(mode).withCigar();
      EditDistance distance = model.sign > 0 && round % 5 == 0 ? free.withLimit(40) : free;
      Distance plus = distance.between(a, b, Alphabet.DNA);
      Distance minus = distance.withStrands(Strands.MINUS).between(a, b, Alphabet.DNA);
      assertThat(minus)
          .usingRecursiveComparison()
          .ignoringFields("strand")
          .isEqualTo(distance.between(turned, b, Alphabet.DNA));
      assertThat(distance.withStrands(Strands.BOTH).between(a, b, Alphabet.DNA))
          .isEqualTo(model.sign * minus.value() < model.sign * plus.value() ? minus : plus);
    }
  }

  @Test
  void anInfixIsFoundWhereverItLiesAcrossTheSearchsWindows() {
    Random random = new Random(10);
    String a = "G" + Texts.random(random, "CGT", 98) + "G";
    String closer = a.substring(0, 50) + "AAA" + a.substring(50);
    String further = a.substring(0, 50) + "AAAA" + a.substring(50);
    EditDistance infix = EditDistance.of(CostModel.unit()).withMode(EditDistance.Mode.INFIX);
    for (int start = (1 << 16) - 110; start < (1 << 16) + 5; start += 2) {
      String b = further + "A".repeat(start - further.length()) + closer + "AAAAA" + closer;
      assertThat(infix.between(a, b, Alphabet.DNA))
          .extracting(Distance::value, Distance::startB, Distance::endB)
          .containsExactly(3.0, start, start + 103);
    }
  }

  /** In full, the wrong strand would take hours. */
  @Test
  void theWrongStrandOfTwoGenomesIsGivenUp() {
    String a = Texts.dna(new Random(8), 3_000_000);
    String b = Texts.reverseComplement(a.substring(0, 1000) + a.substring(1100));
    assertThat(
            EditDistance.of(CostModel.unit()).withStrands(Strands.BOTH).between(a, b, Alphabet.DNA))
        .extracting(Distance::value, Distance::strand)
        .containsExactly(100.0, Strand.MINUS);
  }

  @Test
  void theOneShotCallAgreesWithThePlainDpOnAnyBytes() {
    Random random = new Random(9);
    for (int round = 0; round < 500 * ROUNDS; round++) {
      // Letters that share one half of their byte, and one of two bytes.
      String a = Texts.random(random, "aqbr\0\u00E9", random.nextInt(70));
      String b = Texts.mutate(random, "aqbr", a, random.nextInt(60), true);
      assertThat(EditDistance.levenshtein(a, b))
          .isEqualTo(
              Oracle.distance(
                  Oracle.EQUAL,
                  new String(a.getBytes(UTF_8), ISO_8859_1),
                  new String(b.getBytes(UTF_8), ISO_8859_1)));
    }
  }

  @Test
  void oneShotCallsAllocateAFewKilobytes() {
    EditDistance affine = EditDistance.of(CostModel.affine(1, 3, 1)).withCigar();
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    // The first round loads classes.
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      EditDistance.levenshtein("kitten", "sitting");
      affine.between("GATTACA", "GACA", Alphabet.DNA);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(4000);
  }

  @Test
  void twoThreadsGiveTheSameAlignmentOfLongSequences() throws IOException {
    Random random = new Random(3);
    String a = Texts.dna(random, 60_000);
    String b =
        Texts.mutate(random, "ACGT", a.substring(0, 20_000) + a.substring(23_000), 2000, true);
    EditDistance distance = EditDistance.of(CostModel.unit()).withCigar();
    List<Distance> found = new ArrayList<>();
    distance.between(
        Sequences.of("a", a, Alphabet.DNA),
        Sequences.of("b", b, Alphabet.DNA),
        Pairing.ALL,
        Execution.defaults().withThreads(2),
        found::add);
    assertThat(found).containsExactly(distance.between(a, b, Alphabet.DNA));
    assertThat((double) Oracle.replay(Oracle.EQUAL, a, b, found.get(0).cigar()))
        .isEqualTo(found.get(0).value())
        .isBetween(3000.0, 5000.0);
  }

  @Test
  void textbook() {
    List<String> rows =
        IntStream.rangeClosed(0, 4)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, 6)
                        .mapToObj(
                            j ->
                                ""
                                    + EditDistance.levenshtein(
                                        "tcat".substring(0, i), "atcaca".substring(0, j)))
                        .collect(Collectors.joining()))
            .toList();
    assertThat(rows).containsExactly("0123456", "1112345", "2221234", "3232123", "4323223");
    assertThat(EditDistance.longestCommonSubsequence("XMJYAUZ", "MZJAWXU")).isEqualTo("MJAU");
  }
}
