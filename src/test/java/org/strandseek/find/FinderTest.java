package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** What only long texts, long patterns or many patterns reach. */
class FinderTest {
  private final Random random = new Random(1);

  private static List<String> spans(List<Hit> hits) {
    return hits.stream()
        .map(
            hit ->
                hit.motifIndex()
                    + hit.strand().symbol()
                    + hit.start()
                    + "-"
                    + hit.end()
                    + ":"
                    + hit.errors())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void enginesAgreeAcrossSlicesAndChunks(int k) {
    String pattern = Texts.dna(random, 23);
    StringBuilder text = new StringBuilder();
    while (text.length() < 1_200_000) {
      String copy = Texts.mutate(random, "ACGTN", pattern, random.nextInt(k + 2), true);
      text.append(random.nextBoolean() ? copy : Texts.reverseComplement(copy))
          .append(Texts.dna(random, random.nextInt(40)));
    }
    List<Scenario.Row> expected = new ArrayList<>();
    // Short overlapping texts, of the kind that the property tests hold to the oracle.
    Finder finder = Finder.builder(Motif.of(pattern)).edits(k).build();
    for (int own = 0; own < text.length(); own += 2000) {
      int from = Math.max(0, own - 100);
      for (Hit hit : finder.find(text.substring(from, Math.min(text.length(), own + 2100)))) {
        if (hit.start() + from >= own && hit.start() + from < own + 2000) {
          expected.add(
              new Scenario.Row(
                  0,
                  hit.start() + from,
                  hit.end() + from,
                  0,
                  hit.strand(),
                  hit.errors(),
                  hit.matched(),
                  hit.cigar()));
        }
      }
    }
    assertThat(expected).hasSizeGreaterThan(10_000);
    for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.MYERS, Algorithm.RABIN_KARP)) {
      assertThat(
              Finder.builder(Motif.of(pattern))
                  .edits(k)
                  .algorithm(algorithm)
                  .build()
                  .find(text)
                  .stream()
                  .map(Scenario.Row::of)
                  .toList())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40, 900})
  void theLongestPattern(int edits) {
    String pattern = Texts.dna(random, Motif.MAX_LENGTH);
    String copy =
        pattern.substring(0, 20)
            + Texts.mutate(random, "ACGT", pattern.substring(20, 9980), edits, true)
            + pattern.substring(9980);
    List<Hit> hits =
        Finder.builder(Motif.of(pattern))
            .edits(edits + 5)
            .best()
            .build()
            .find(Texts.dna(random, 5000) + copy + Texts.dna(random, 5000));
    assertThat(hits).hasSize(1);
    assertThat(hits.get(0).matched()).isEqualTo(copy);
    assertThat(Oracle.replay(Oracle.DNA, pattern, copy, hits.get(0).cigar()))
        .isEqualTo(hits.get(0).errors())
        .isLessThanOrEqualTo(edits);
  }

  @Test
  void denseHitsComeInOrderAndBestSpills() throws IOException {
    String text = ">a\n" + "A".repeat(150_000) + "C" + "A".repeat(150_000) + "\n>b\nACAA\n";
    long[] last = {-1, 0};
    Totals totals =
        Finder.builder(Motif.of("AAA"))
            .mismatches(1)
            .best()
            .build()
            .search(
                Texts.source(text),
                hit -> {
                  assertThat(hit.errors()).isEqualTo(hit.record().number() - 1);
                  long key = hit.record().number() * 1_000_000 + hit.start();
                  assertThat(key).isGreaterThan(last[0]);
                  last[0] = key;
                });
    assertThat(totals).isEqualTo(new Totals(2, 300_005, 2 * 149_998 + 2));
  }

  @Test
  void aCircleBeyondTheBufferSpills() throws IOException {
    List<Hit> hits = new ArrayList<>();
    Finder.builder(Motif.of("GATTACA"))
        .topology(Topology.CIRCULAR)
        .build()
        .search(Texts.source(">c\nTACA" + "C".repeat(9_000_000) + "GAT"), hits::add);
    assertThat(spans(hits)).containsExactly("0+9000004-9000011:0");
  }

  @Test
  void thousandsOfPatternsShareTables() {
    String text = Texts.dna(random, 60_000);
    List<Motif> motifs = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      int at = random.nextInt(text.length() - 80);
      StringBuilder pattern = new StringBuilder(text.substring(at, at + 14 + random.nextInt(60)));
      motifs.add(
          Motif.of(
              i % 10 == 0
                  ? pattern.insert(7, "N".repeat(30)).toString()
                  : Texts.mutate(random, "ACGTRYN", pattern.toString(), i % 3, false)));
    }
    Finder shared = Finder.builder(motifs).edits(1).build();
    assertThat(shared.plan()).anyMatch(line -> line.startsWith("Rabin-Karp table"));
    assertThat(spans(shared.find(text)))
        .hasSizeGreaterThan(2000)
        .isEqualTo(
            spans(Finder.builder(motifs).edits(1).algorithm(Algorithm.SPLIT).build().find(text)));
  }

  @ParameterizedTest
  @CsvSource({
    "GAATTC,0,KMP",
    "GAYTTC,0,bit planes",
    "ATTAGGCGAGTACGGTTCGTTTT,2,k+1 split",
    "ATTAGGCGAGTA,5,Myers"
  })
  void thePlannerPicksByTheQuery(String pattern, int k, String engine) {
    assertThat(Finder.builder(Motif.of(pattern)).edits(k).build().plan())
        .singleElement()
        .asString()
        .startsWith(engine);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 24, 0, KMP",
    "200, 24, 0, Rabin-Karp table with seeds of 24",
    "200, 40, 1, Rabin-Karp table with seeds of 20",
    "200, 24, 7, Myers"
  })
  void patternsShareATableWhereThatPays(int count, int m, int k, String engine) {
    Random random = new Random(1);
    List<Motif> motifs =
        Stream.generate(() -> Motif.of(Texts.dna(random, m))).limit(count).toList();
    assertThat(Finder.builder(motifs).edits(k).build().plan())
        .singleElement()
        .asString()
        .startsWith(engine);
  }

  @Test
  void translationFollowsTheGeneticCodeAndAmbiguity() {
    assertThat(spans(Finder.builder(Motif.of("MWA")).translate(2).build().find("cATATGAGCN")))
        .containsExactly("0+1-10:0");
    assertThat(Finder.builder(Motif.of("MWA")).translate(1).build().find("cATATGAGCN")).isEmpty();
    assertThat(spans(Finder.builder(Motif.of("LXK")).translate(11).build().find("TTGNNNAAA")))
        .containsExactly("0+0-9:0");
    assertThatThrownBy(() -> Finder.builder(Motif.of("M")).translate(99).build())
        .hasMessageContaining("no genetic code 99");
  }

  @Test
  void flanksReadInTheMotifsDirection() {
    assertThat(Finder.builder(Motif.of("AACC")).flanks(3).build().find("TGGTTACGA").get(0).flanks())
        .isEqualTo(new Hit.Flanks("CGT", "A"));
  }

  @Test
  void aWrongLetterAnywhereIsRefused() {
    Finder finder = Finder.builder(Motif.of("ACGT")).build();
    for (char letter = 1; letter < 128; letter++) {
      String text = "ACGT".repeat(40).substring(letter % 70) + letter + "ACGT";
      if ("ACGTURYSWKMBDHVNX-.*?".indexOf(Character.toUpperCase(letter)) < 0) {
        assertThatThrownBy(() -> finder.find(text))
            .hasMessageContaining("position " + (text.length() - 4) + ":");
      } else {
        assertThat(finder.find(text)).isNotEmpty();
      }
    }
  }

  @Test
  void settingsThatCannotHoldAreRefused() {
    Map<String, UnaryOperator<Finder.Builder>> faults =
        Map.of(
            "not both", builder -> builder.edits(1).mismatches(1),
            "negative", builder -> builder.edits(-1),
            "all ends", builder -> builder.mismatches(1).allEnds(),
            "at least 1", builder -> builder.maxHits(0),
            "at most 100", builder -> builder.pam3("N".repeat(60)).pam5("N".repeat(60)),
            "PAM needs DNA", builder -> builder.translate(1).pam3("NGG"),
            "minus strand", builder -> builder.alphabet(Alphabet.PROTEIN).strands(Strands.MINUS),
            "translated", builder -> builder.alphabet(Alphabet.TEXT).translate(1));
    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(() -> fault.apply(Finder.builder(Motif.of("ACGT"))).build())
                .hasMessageContaining(message));
  }

  @Test
  void proteinAndTranslatedTextsAreCheckedToo() {
    Finder.Builder builder = Finder.builder(Motif.of("MKV"));
    assertThatThrownBy(() -> builder.alphabet(Alphabet.PROTEIN).build().find("MKV_A"))
        .hasMessageContaining("position 4");
    assertThatThrownBy(() -> builder.alphabet(Alphabet.DNA).translate(1).build().find("ATGEEE"))
        .hasMessageContaining("position 4");
  }

  @Test
  void hitsComeBackFromTheSpillAsTheyWent() {
    String text = "AAC" + "GTT".repeat(200_000);
    Finder.Builder builder = Finder.builder(Motif.of("AAC")).flanks(2);
    Function<Hit, List<Object>> fields =
        hit -> List.of(hit.start(), hit.strand(), hit.matched(), hit.flanks());
    List<List<Object>> all = builder.build().find(text).stream().map(fields).toList();
    assertThat(all).hasSize(200_001);
    assertThat(builder.best().build().find(text).stream().map(fields).toList().equals(all))
        .isTrue();
  }

  @Test
  void chainedReceiversBothHearEverything() throws IOException {
    record Log(List<String> events) implements HitReceiver {
      @Override
      public void accept(Hit hit) {
        events.add("hit at " + hit.start());
      }

      @Override
      public void endRecord(RecordInfo record, long length) {
        events.add(record.id() + " ends at " + length);
      }

      @Override
      public void flush() {
        events.add("flush");
      }
    }
    Log first = new Log(new ArrayList<>());
    Log second = new Log(new ArrayList<>());
    Finder.builder(Motif.of("GATTACA"))
        .build()
        .search(Source.literal("r", "CCGATTACAC"), first.andThen(second));
    assertThat(first.events())
        .containsExactly("hit at 2", "r ends at 10", "flush")
        .isEqualTo(second.events());
  }
}
