package org.strandseek.discover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.strandseek.testing.Planted.noise;
import static org.strandseek.testing.Planted.plant;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.Execution;
import org.strandseek.matrix.Site;
import org.strandseek.seq.Strand;
import org.strandseek.testing.MatrixOracle;
import org.strandseek.testing.Planted;
import org.strandseek.testing.Texts;

class MotifDiscoveryTest {
  private static final Execution EXECUTION = Execution.defaults();

  private final Random random = new Random(1);

  private static List<DiscoveredMotif> discover(List<String> sequences, int most)
      throws IOException {
    return MotifDiscovery.builder()
        .motifs(most)
        .build()
        .discover(SequenceSet.of(sequences), EXECUTION);
  }

  private static String eitherStrand(String word) {
    String reverse = Texts.reverseComplement(word);
    return word.compareTo(reverse) < 0 ? word : reverse;
  }

  private static void assertFound(List<DiscoveredMotif> motifs, String... words) {
    assertThat(motifs.stream().map(motif -> eitherStrand(motif.consensus())))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(words).map(MotifDiscoveryTest::eitherStrand).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "TGACCTAGCA, CCGTAATCGG, ACGT",
    "GCGGCCTACGC, TTGACAGT, AAATTTCG",
    // These share enough for one vague matrix to have the hits of both.
    "GCCACCAGGGGGCGC, GCCATATATGGGCAT, ACGT"
  })
  void twoMotifsInOneSetComeOutApart(String first, String second, String letters)
      throws IOException {
    List<String> sequences = plant(random, noise(random, letters, 400, 100), first, 0.5, 0.08);
    assertFound(discover(plant(random, sequences, second, 0.5, 0.08), 2), first, second);
  }

  @Test
  void aMotifThatOneSequenceInTwentyHasIsFound() throws IOException {
    List<String> sequences = noise(random, "ACGT", 2000, 100);
    assertFound(discover(plant(random, sequences, "TGACCTAGCA", 0.05, 0.1), 1), "TGACCTAGCA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CACGTG",
        "CGGNNNNNNNNNNNCCG",
        "TGACANNNNNNNNNNNNNNGGTAT",
        "TACCCGTGTA",
        "GATCTTACGGCATAGCCTGATTCAGGTCAA"
      })
  void shortLongAndTwoPartMotifsComeOutWhole(String word) throws IOException {
    assertFound(discover(plant(random, noise(random, "ACGT", 300, 80), word, 0.7, 0.04), 1), word);
  }

  @Test
  void aPalindromesMatrixIsSymmetric() throws IOException {
    String word = "GACATGCCCGGGCATGTC";
    List<DiscoveredMotif> motifs =
        discover(plant(random, noise(random, "ACGT", 300, 80), word, 0.7, 0.25), 1);
    assertFound(motifs, word);
    assertThat(new MatrixOracle(motifs.get(0).matrix(), 0.5, 0.1).isPalindrome()).isTrue();
  }

  @Test
  void sitesAndHitsAreThoseOfTheMatrixAtItsThreshold() throws IOException {
    List<String> sequences = noise(random, "ACGT".repeat(9) + "acgtN", 200, 80);
    for (int copy = 0; copy < 2; copy++) {
      sequences = plant(random, sequences, "TGACCTAG", 0.5, 0.05);
    }
    DiscoveredMotif motif = discover(sequences, 1).get(0);
    int width = motif.matrix().width();
    MatrixOracle oracle =
        new MatrixOracle(motif.matrix(), SequenceSet.of(sequences).background().gc(), 0.1);
    long threshold = Math.round(100 * motif.enrichment().threshold());
    List<StringBuilder> erased = sequences.stream().map(StringBuilder::new).toList();
    for (Site site : motif.sites()) {
      StringBuilder letters = erased.get(Integer.parseInt(site.record().id()) - 1);
      String text = letters.substring((int) site.start(), (int) site.end());
      assertThat(site.matched())
          .isEqualTo(site.strand() == Strand.PLUS ? text : Texts.reverseComplement(text));
      int score = oracle.score(site.matched());
      assertThat(site.score()).isEqualTo(score / 100.0).isGreaterThanOrEqualTo(threshold / 100.0);
      assertThat(site.pValue()).isCloseTo(oracle.pValue(score), within(1e-12));
      letters.replace((int) site.start(), (int) site.end(), "N".repeat(width));
    }
    assertThat(erased)
        .allMatch(rest -> Planted.bestScore(oracle, width, rest.toString()) < threshold);
    assertThat(sequences)
        .filteredOn(sequence -> Planted.bestScore(oracle, width, sequence) >= threshold)
        .hasSize(motif.enrichment().sequences().hits())
        .hasSizeLessThan(motif.sites().size());
  }

  @Test
  void resultsDependOnTheSeedAndNotOnThreads() throws IOException {
    SequenceSet set =
        SequenceSet.of(plant(random, noise(random, "ACGT", 300, 60), "TGACCTAGCA", 0.5, 0.1));
    MotifDiscovery.Builder builder = MotifDiscovery.builder().motifs(2).eValue(100);
    List<DiscoveredMotif> motifs = builder.build().discover(set, EXECUTION.withThreads(1));
    assertThat(builder.build().discover(set, EXECUTION.withThreads(5)))
        .hasSize(2)
        .isEqualTo(motifs);
    assertThat(builder.seed(1).build().discover(set, EXECUTION)).isNotEqualTo(motifs);
  }

  @Test
  void whatTheControlHasTooIsNoMotif() throws IOException {
    String shared = "GGCTCACGCCTGTAATCC";
    List<String> sequences = plant(random, noise(random, "ACGT", 300, 80), shared, 0.8, 0);
    List<String> control = plant(random, noise(random, "ACGT", 300, 80), shared, 0.8, 0);
    assertFound(
        MotifDiscovery.builder()
            .build()
            .discover(
                SequenceSet.of(plant(random, sequences, "TGACCTAGCA", 0.4, 0)),
                SequenceSet.of(control),
                EXECUTION),
        "TGACCTAGCA");
  }

  @Test
  void widthsKeepToTheirLimits() throws IOException {
    SequenceSet set =
        SequenceSet.of(plant(random, noise(random, "ACGT", 100, 60), "TGACGCGTCA", 0.9, 0));
    for (int width : new int[] {4, 7, 10, 15, 40}) {
      MotifDiscovery.Builder builder = MotifDiscovery.builder().motifs(1).eValue(100);
      assertThat(builder.widths(width, width).build().discover(set, EXECUTION))
          .map(motif -> motif.matrix().width())
          .containsExactly(width);
    }
    assertThatThrownBy(() -> MotifDiscovery.builder().widths(9, 8))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void setsWithNothingToLearnFromGiveNoMotif() throws IOException {
    for (String sequence : List.of("", "ACG", "N".repeat(50), "A".repeat(50), "AC".repeat(25))) {
      for (int count : new int[] {1, 2, 30}) {
        assertThat(discover(Collections.nCopies(count, sequence), 3)).isEmpty();
      }
    }
    assertThat(discover(noise(random, "ACGT", 1, 5000), 3)).isEmpty();
    assertThat(discover(noise(random, "AAATTTCG", 200, 100), 3)).isEmpty();
  }

  @Test
  void anyTinySetEndsWithinTheLimitsAskedFor() throws IOException {
    for (int round = 0; round < 40; round++) {
      String letters = List.of("ACGT", "AT", "ACGTN").get(round % 3);
      int least = 4 + random.nextInt(12);
      int most = least + random.nextInt(12);
      MotifDiscovery discovery =
          MotifDiscovery.builder().widths(least, most).motifs(2).eValue(100).build();
      SequenceSet set = SequenceSet.of(noise(random, letters, 1 + round, random.nextInt(30)));
      SequenceSet control =
          SequenceSet.of(noise(random, letters, 1 + random.nextInt(9), random.nextInt(60)));
      assertThat(
              round % 2 == 0
                  ? discovery.discover(set, EXECUTION)
                  : discovery.discover(set, control, EXECUTION))
          .allSatisfy(
              motif -> {
                assertThat(motif.matrix().width()).isBetween(least, most);
                assertThat(motif.enrichment().log10PValue()).isBetween(-50.0, 0.0);
                assertThat(motif.enrichment().ratio()).isFinite();
              });
    }
  }
}
