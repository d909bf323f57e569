package org.strandseek.match;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Texts;

class ExactMatcherTest {
  enum Kind {
    NAIVE(NaiveMatcher::new),
    AUTOMATON(AutomatonMatcher::new),
    KMP(KmpMatcher::new),
    BOYER_MOORE(BoyerMooreMatcher::new),
    RABIN_KARP(RabinKarpMatcher::new),
    RABIN_KARP_BASE_4(pattern -> new RabinKarpMatcher(pattern, RollingHash.dna())),
    RABIN_KARP_COLLIDING(pattern -> new RabinKarpMatcher(pattern, RollingHash.of(256, 3))),
    MONTE_CARLO(pattern -> RabinKarpMatcher.monteCarlo(pattern, 7, RollingHash.LARGE_PRIME));

    private final Function<byte[], ExactMatcher> factory;

    Kind(Function<byte[], ExactMatcher> factory) {
      this.factory = factory;
    }

    ExactMatcher of(String pattern) {
      return factory.apply(bytes(pattern));
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private static int[] occurrences(String pattern, String text) {
    return IntStream.range(0, text.length()).filter(at -> text.startsWith(pattern, at)).toArray();
  }

  private static long work(ExactMatcher matcher, String text) {
    return matcher.search(bytes(text), 0, text.length(), offset -> true);
  }

  @ParameterizedTest
  @CsvSource({
    "ababaca,ababaababaca,5",
    "abaa,acbabaabcbac,3",
    "0001,00001000101001,1 5",
    "9487,947892879487,8",
    "abababc,abcababacabababc,9",
    "abcbcab,abcabbcabcbcababababcbcab,7 18",
    "ACAAB,ABACAABAACAABABABAACAABBCA,2 8 18",
    "ABABA,BABABABACABABABABACBABABAC,1 3 9 11 13 20",
    "ABAB,ABACDABAAABABABAC,9 11",
    "1213,3526142312136,8"
  })
  void textbookOccurrences(String pattern, String text, String offsets) {
    for (Kind kind : Kind.values()) {
      assertThat(kind.of(pattern).all(bytes(text))).as(kind.name()).isEqualTo(numbers(offsets));
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForce(Kind kind) {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String letters = List.of("a", "ab", "ACGT", "\0\u0080\u00ff").get(round % 4);
      String text =
          round % 3 == 0
              ? Texts.repeat(random, letters, random.nextInt(90))
              : Texts.random(random, letters, random.nextInt(90));
      int at = random.nextInt(text.length() + 1);
      String pattern =
          text.substring(at, Math.min(text.length(), at + random.nextInt(12)))
              + Texts.random(random, letters, 1);
      ExactMatcher matcher = kind.of(pattern);
      int[] expected = occurrences(pattern, text);
      assertThat(matcher.all(bytes(text))).as("%s in %s", pattern, text).isEqualTo(expected);
      assertThat(matcher.count(bytes(text))).isEqualTo(expected.length);
      assertThat(matcher.first(bytes(text))).isEqualTo(Arrays.stream(expected).findFirst());
      assertThat(matcher.first(bytes(text), round % 3))
          .isEqualTo(Arrays.stream(expected).limit(round % 3).toArray());
      int to = at + random.nextInt(text.length() - at + 1);
      IntStream.Builder within = IntStream.builder();
      matcher.search(bytes(text), at, to, offset -> within.add(offset) != null);
      assertThat(within.build().toArray())
          .isEqualTo(
              Arrays.stream(expected).filter(i -> i >= at && i + pattern.length() <= to).toArray());
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesAnEmptyPattern(Kind kind) {
    assertThatThrownBy(() -> kind.of("")).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "abab,0 0 1 2",
    "aabaab,0 1 0 1 2 3",
    "ababaca,0 0 1 2 3 0 1",
    "abcababc,0 0 0 1 2 1 2 3",
    "abababc,0 0 1 2 3 4 0",
    "abcbcab,0 0 0 0 0 1 2"
  })
  void failureFunction(String pattern, String values) {
    assertThat(new KmpMatcher(bytes(pattern)).failureFunction()).isEqualTo(numbers(values));
  }

  @Test
  void transitionTable() {
    AutomatonMatcher automaton = new AutomatonMatcher(bytes("xyxyxzx"));
    assertThat(
            IntStream.range(0, automaton.stateCount())
                .mapToObj(
                    state ->
                        ""
                            + automaton.next(state, (byte) 'x')
                            + automaton.next(state, (byte) 'y')
                            + automaton.next(state, (byte) 'z')))
        .containsExactly("100", "120", "300", "140", "500", "146", "700", "120");
  }

  @Test
  void kmpContinuesAcrossBuffers() {
    String text = "BABABABACABABABABACBABABAC";
    for (int size = 1; size <= text.length(); size++) {
      KmpMatcher.Cursor cursor = new KmpMatcher(bytes("ABABA")).cursor();
      List<Long> offsets = new ArrayList<>();
      for (int at = 0; at < text.length(); at += size) {
        byte[] buffer = bytes(text.substring(at, Math.min(text.length(), at + size)));
        cursor.feed(buffer, 0, buffer.length, offsets::add);
      }
      assertThat(offsets).containsExactly(1L, 3L, 9L, 11L, 13L, 20L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"BAAAAA", "AAAAAA", "AAAAAB"})
  void worstCasesStayLinear(String pattern) {
    int n = 6000;
    assertThat(work(Kind.BOYER_MOORE.of(pattern), "A".repeat(n))).isBetween(n - 6L, (long) n);
    assertThat(work(Kind.KMP.of(pattern), "A".repeat(n))).isBetween((long) n, 2L * n);
    assertThat(work(Kind.AUTOMATON.of(pattern), "A".repeat(n))).isEqualTo(n);
    assertThat(work(Kind.NAIVE.of(pattern), "A".repeat(n)))
        .isEqualTo((n - 5L) * (pattern.startsWith("B") ? 1 : 6));
  }

  @Test
  void boyerMooreSkipsMostOfALongText() {
    Random random = new Random(2);
    String letters = "ACDEFGHIKLMNPQRSTVWY";
    assertThat(
            work(
                Kind.BOYER_MOORE.of(Texts.random(random, letters, 50)),
                Texts.random(random, letters, 100_000)))
        .isLessThan(10_000);
  }

  @Test
  void monteCarloAddsFalseHitsUnderATinyModulusButLosesNone() {
    String text = Texts.dna(new Random(3), 2000);
    int[] truth = occurrences("ACGT", text);
    Set<Integer> counts = new HashSet<>();
    for (long seed = 0; seed < 20; seed++) {
      int[] found = RabinKarpMatcher.monteCarlo(bytes("ACGT"), seed, 7).all(bytes(text));
      assertThat(found)
          .contains(truth)
          .hasSizeGreaterThan(truth.length)
          .isEqualTo(RabinKarpMatcher.monteCarlo(bytes("ACGT"), seed, 7).all(bytes(text)));
      counts.add(found.length);
    }
    assertThat(counts).as("the base depends on the seed").hasSizeGreaterThan(2);
    assertThat(RabinKarpMatcher.monteCarlo(bytes("ACGT")).all(bytes(text))).isEqualTo(truth);
    assertThatThrownBy(() -> RabinKarpMatcher.monteCarlo(bytes("A"), 0, 8))
        .hasMessageContaining("prime");
  }

  @Test
  void textbookHashes() {
    RollingHash ascii = RollingHash.of(256, 983);
    assertThat(
            new long[] {
              ascii.hash(bytes("abc"), 0, 2),
              ascii.hash(bytes("abc"), 0, 3),
              ascii.window(2).roll(355, (byte) 'a', (byte) 'c')
            })
        .containsExactly(355, 543, 612);
    assertThat(RollingHash.of(10, 997, "0123456789").hash(bytes("26535"), 0, 5)).isEqualTo(613);
    assertThat(RollingHash.dna().hash(bytes("GAUtACA"), 0, 7)).isEqualTo(9156);
  }

  @Test
  void hashesDoNotOverflow() {
    Random random = new Random(4);
    for (int round = 0; round < 500; round++) {
      long modulus =
          round % 2 == 0
              ? RollingHash.LARGE_PRIME
              : 2 + (random.nextLong() >>> (4 + random.nextInt(60)));
      long base = round % 5 == 0 ? modulus - 1 : random.nextLong() >>> 1;
      byte[] text = new byte[41];
      random.nextBytes(text);
      BigInteger exact = BigInteger.ZERO;
      for (int i = 1; i < text.length; i++) {
        exact = exact.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf(text[i] & 0xFF));
      }
      RollingHash hash = RollingHash.of(base, modulus);
      assertThat(hash.window(40).roll(hash.hash(text, 0, 40), text[0], text[40]))
          .isEqualTo(hash.hash(text, 1, 41))
          .isEqualTo(exact.mod(BigInteger.valueOf(modulus)).longValue());
    }
  }
}
