package org.strandseek.find;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.find.internal.engine.LaneEngine;
import org.strandseek.find.internal.engine.Scans;
import org.strandseek.find.internal.engine.Slice;
import org.strandseek.find.internal.engine.Verifier;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** A text of several slices, in which lanes, blocks and counters all have borders to cross. */
class LongTextTest {
  private static final List<Algorithm> ENGINES =
      List.of(Algorithm.AUTO, Algorithm.SPLIT, Algorithm.MYERS, Algorithm.RABIN_KARP);

  private record End(long at, int errors) {}

  /** Copies with about k errors, between random letters that have gaps and ambiguity codes. */
  private static String text(Random random, String pattern, int k, boolean indels) {
    StringBuilder text = new StringBuilder();
    while (text.length() < 300_000) {
      String copy = pattern.replace('N', "ACGTNR".charAt(random.nextInt(6))).replace('R', 'G');
      text.append(Texts.mutate(random, "ACGT", copy, k - 1 + random.nextInt(4), indels));
      text.append(
          Texts.random(
              random,
              random.nextInt(20) == 0 ? "ACGTNR-" : "ACGT",
              random.nextInt(12 * pattern.length())));
    }
    return text.toString();
  }

  private static Finder.Builder forward(String pattern) {
    return Finder.builder(Motif.of(pattern)).strands(Strands.PLUS);
  }

  private static List<End> ends(Finder finder, String text) {
    return finder.find(text).stream()
        .map(hit -> new End(hit.end(), hit.errors()))
        .sorted(Comparator.comparingLong(End::at))
        .toList();
  }

  /** The plain DP, a column at a time, in which a match may start anywhere. */
  private static List<End> ends(String pattern, String text, int k, int gapCost) {
    List<End> ends = new ArrayList<>();
    int[] column = new int[pattern.length() + 1];
    for (int row = 0; row < column.length; row++) {
      column[row] = row * gapCost;
    }
    for (int at = 0; at < text.length(); at++) {
      for (int row = 1, diagonal = 0; row < column.length; row++) {
        int paired =
            diagonal + (Oracle.DNA.matches(pattern.charAt(row - 1), text.charAt(at)) ? 0 : 1);
        diagonal = column[row];
        column[row] = Math.min(paired, gapCost + Math.min(diagonal, column[row - 1]));
      }
      if (column[pattern.length()] <= k) {
        ends.add(new End(at + 1, column[pattern.length()]));
      }
    }
    return ends;
  }

  @ParameterizedTest
  @CsvSource({
    "12, 2, true",
    "23, 4, true",
    "23, 6, true",
    "32, 9, true",
    "33, 7, true",
    "47, 12, true",
    "100, 25, true",
    "130, 9, true",
    "23, 3, false",
    "130, 30, false"
  })
  void everyEndWithinTheErrorsIsFound(int m, int k, boolean indels) {
    Random random = new Random(m);
    String pattern = Texts.dna(random, 5) + "NR" + Texts.dna(random, m - 7);
    String text = text(random, pattern, k, indels);
    List<End> expected = ends(pattern, text, k, indels ? 1 : k + 1);
    assertThat(expected).hasSizeGreaterThan(100);
    for (Algorithm engine : ENGINES) {
      Finder.Builder builder = forward(pattern).algorithm(engine);
      Finder finder = (indels ? builder.edits(k).allEnds() : builder.mismatches(k)).build();
      assertThat(ends(finder, text)).as("%s", engine).isEqualTo(expected);
    }
  }

  /**
   * A filter that lets too much through changes no result, so only its candidates can show that.
   */
  @ParameterizedTest
  @CsvSource({
    "12, 1, false",
    "12, 2, false",
    "12, 3, false",
    "14, 4, false",
    "16, 5, false",
    "12, 3, true"
  })
  void scansMarkNothingButHits(int m, int k, boolean indels) {
    Random random = new Random(k);
    String pattern = Texts.dna(random, m);
    String text = Texts.dna(random, 200_000) + pattern + Texts.dna(random, 100);
    Finder.Builder builder = forward(pattern);
    Finder finder = (indels ? builder.edits(k) : builder.mismatches(k)).build();
    Probes probes = finder.compiled().plans().get(0).probes();
    Slice slice = new Slice(finder.compiled().query().symbols());
    slice.set(Arrays.copyOf(text.getBytes(US_ASCII), text.length() + 64), 0, text.length());
    Verifier verifier = new Verifier(finder.compiled().query(), probes, slice);
    verifier.clear(Integer.MAX_VALUE);
    Scans.steadiest(finder.compiled().query(), probes, 0).search(slice, verifier);
    assertThat(
            IntStream.range(0, verifier.candidates().size())
                .mapToObj(i -> (long) verifier.candidates().start(i) + m)
                .filter(end -> end <= text.length()))
        .isEqualTo(ends(pattern, text, k, indels ? 1 : k + 1).stream().map(End::at).toList());
  }

  /** An edit in each of k pieces leaves only two of the k + 2 whole, anywhere in the pattern. */
  @ParameterizedTest
  @CsvSource({"16, 2", "23, 3", "32, 5", "100, 12"})
  void pairsOfPiecesMissNoHit(int m, int k) {
    Random random = new Random(m);
    String pattern = Texts.dna(random, m);
    Finder finder = forward(pattern).edits(k).allEnds().build();
    assertThat(finder.plan()).singleElement().asString().startsWith("k+2 split");
    for (int round = 0; round < 600; round++) {
      List<Integer> pieces = new ArrayList<>(IntStream.range(0, k + 2).boxed().toList());
      Collections.shuffle(pieces, random);
      // Indels of one kind move the diagonal furthest.
      int kind = round % 4;
      StringBuilder text = new StringBuilder(pattern);
      for (int piece : pieces.subList(0, k).stream().sorted(Comparator.reverseOrder()).toList()) {
        int at = (2 * piece + 1) * m / (2 * k + 4);
        switch (kind < 3 ? kind : random.nextInt(3)) {
          case 0 -> text.deleteCharAt(at);
          case 1 -> text.insert(at, Texts.dna(random, 1));
          default -> text.replace(at, at + 1, Texts.dna(random, 1));
        }
      }
      text.insert(0, Texts.dna(random, round % 3 == 0 ? 0 : random.nextInt(130)));
      text.append(Texts.dna(random, round % 5 == 0 ? 0 : random.nextInt(130)));
      assertThat(ends(finder, text.toString()))
          .isNotEmpty()
          .isEqualTo(ends(pattern, text.toString(), k, 1));
    }
  }

  /**
   * The text is long and the copy alone, or the lanes' candidates would give way to a plain scan.
   */
  @ParameterizedTest
  @CsvSource({"64, 9", "100, 14", "200, 24"})
  void theLanesFindALongPatternWhicheverPartHasItsEdits(int m, int k) {
    Random random = new Random(m);
    String pattern = Texts.dna(random, m);
    String filler = Texts.dna(random, 10_000);
    Finder finder = forward(pattern).edits(k).algorithm(Algorithm.MYERS).build();
    assertThat(finder.compiled().plans().get(0).engines())
        .singleElement()
        .isInstanceOf(LaneEngine.class);
    for (int from = 1; from + k < m; from += 8) {
      String copy = pattern.substring(0, from) + "-".repeat(k) + pattern.substring(from + k);
      assertThat(finder.find(filler + copy + filler))
          .anyMatch(hit -> hit.start() == filler.length() && hit.end() == filler.length() + m);
    }
  }

  /** Pieces that a run of N stretches may lie more than a word apart. */
  @ParameterizedTest
  @ValueSource(ints = {10, 25, 58, 62, 70, 130})
  void aSpacerBetweenThePiecesLosesNoHit(int spacer) {
    Random random = new Random(spacer);
    String pattern = Texts.dna(random, 11) + "N".repeat(spacer) + Texts.dna(random, 12);
    String text = text(random, pattern, 3, true).substring(0, 100_000);
    Finder finder = forward(pattern).edits(3).allEnds().algorithm(Algorithm.SPLIT).build();
    assertThat(ends(finder, text)).isNotEmpty().isEqualTo(ends(pattern, text, 3, 1));
  }

  /** The planes give such letters a stand-in, which must never use up an error. */
  @ParameterizedTest
  @CsvSource({"0, false", "2, false", "2, true"})
  void ambiguityCodesInTheTextMatchThemselves(int k, boolean indels) {
    String filler = Texts.dna(new Random(1), 300);
    String pattern = "RYKMSWBDHVNRYKMSWBDHVN";
    String text = filler + "-".repeat(k) + pattern.substring(k) + filler;
    for (Algorithm engine : ENGINES) {
      Finder.Builder builder = forward(pattern).algorithm(engine);
      assertThat((indels ? builder.edits(k) : builder.mismatches(k)).build().find(text))
          .as("%s", engine)
          .anyMatch(hit -> hit.start() == 300 && hit.end() == 322 && hit.errors() == k);
    }
  }

  /** Long plain patterns go to a table that samples the text. */
  @ParameterizedTest
  @CsvSource({"23, 0", "32, 0", "70, 2"})
  void patternsAtEveryOffsetAreFound(int m, int k) {
    Random random = new Random(m);
    String text = Texts.dna(random, 8300);
    List<Motif> motifs = new ArrayList<>();
    for (int at = 0; at + m <= text.length(); at++) {
      motifs.add(
          new Motif(
              String.valueOf(at),
              Texts.mutate(random, "ACGT", text.substring(at, at + m), k, false)));
    }
    List<Hit> hits = Finder.builder(motifs).strands(Strands.PLUS).mismatches(k).build().find(text);
    assertThat(hits)
        .extracting(hit -> String.valueOf(hit.start()))
        .isEqualTo(motifs.stream().map(Motif::name).toList());
  }
}
