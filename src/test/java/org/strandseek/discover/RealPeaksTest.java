package org.strandseek.discover;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.matrix.Matrices;
import org.strandseek.matrix.Matrix;
import org.strandseek.testing.MatrixOracle;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Planted;
import org.strandseek.testing.Texts;

/** Both jobs on ChIP-seq peaks, and on sets that hold nothing. */
class RealPeaksTest {
  private static final Execution EXECUTION = Execution.defaults();
  private static final int RUNS = 20;

  /** A set, STREME 5.4.1's area under the ROC curve, the family's names, and the whole core. */
  private record Factor(String name, double streme, String family, String core) {}

  private static final List<Factor> FACTORS =
      List.of(
          new Factor("CTCF", 0.957, "CTCF", "CC...AG..GG"),
          new Factor("TP73", 0.905, "TP[567]3", "C..G.{6}C..G"),
          new Factor("OCT4", 0.923, "POU.*", "ATGCA"),
          new Factor("REST", 0.722, "REST", "CAG.ACC...GACAG"),
          new Factor("GABPA", 0.958, "GABPA|ELK.|ETV.|ETS.|ELF.|FLI1|ERG|FEV|ERF", "CGGAAG"),
          new Factor("SRF", 0.810, "SRF", "CC.{6}GG"),
          new Factor("MAFK", 0.965, "MAF.*|NRL", "TGCTGA"));

  private static List<Matrix> jaspar;

  @BeforeAll
  static void readJaspar() throws IOException {
    Outside.onlyInCi();
    Path file = Outside.shared("matrices/JASPAR2024_vertebrates.jaspar");
    jaspar = Matrices.read(Source.of(file), warning -> {});
  }

  private static List<String> records(String name) throws IOException {
    return SequenceSet.read(List.of(Source.of(Outside.shared(name))), EXECUTION).members().stream()
        .map(member -> new String(member.letters(), US_ASCII).toUpperCase(Locale.ROOT))
        .toList();
  }

  private static List<String> everyOther(List<String> records, int first) {
    return IntStream.range(0, records.size())
        .filter(i -> i % 2 == first)
        .mapToObj(records::get)
        .toList();
  }

  private static double areaUnderCurve(Matrix matrix, List<String> positives) {
    MatrixOracle oracle = new MatrixOracle(matrix, 0.5, 0.1);
    Random random = new Random(1);
    int[] negatives =
        positives.stream()
            .mapToInt(
                one -> Planted.bestScore(oracle, matrix.width(), Planted.shuffle(random, one, 2)))
            .toArray();
    double wins = 0;
    for (String positive : positives) {
      int score = Planted.bestScore(oracle, matrix.width(), positive);
      for (int negative : negatives) {
        wins += score > negative ? 1 : score == negative ? 0.5 : 0;
      }
    }
    return wins / positives.size() / negatives.length;
  }

  @Test
  void aMotifFromHalfThePeaksTellsTheOthersFromShufflesBetterThanStremes() throws IOException {
    double lead = 0;
    for (Factor factor : FACTORS) {
      List<String> records = records("peaks/" + factor.name + ".fa.gz");
      SequenceSet half = SequenceSet.of(everyOther(records, 0));
      Matrix matrix =
          MotifDiscovery.builder().motifs(1).build().discover(half, EXECUTION).get(0).matrix();
      double area = areaUnderCurve(matrix, everyOther(records, 1).stream().limit(400).toList());
      assertThat(area).as(factor.name).isGreaterThan(factor.streme - 0.02);
      lead += area - factor.streme;
    }
    assertThat(lead).isPositive();
  }

  @Test
  void eachSetGivesItsFactorOrOneOfItsFamily() throws IOException {
    MotifDiscovery discovery = MotifDiscovery.builder().motifs(1).known(jaspar).build();
    MotifEnrichment enrichment = MotifEnrichment.builder(jaspar).build();
    for (Factor factor : FACTORS) {
      SequenceSet set = SequenceSet.of(records("peaks/" + factor.name + ".fa.gz"));
      DiscoveredMotif motif = discovery.discover(set, EXECUTION).get(0);
      assertThat(motif.matrix().name()).matches("(?i)" + factor.family);
      assertThat(enrichment.rank(set, EXECUTION).get(0).matrix().name())
          .matches("(?i)" + factor.family);
      assertThat(motif.consensus() + " " + Texts.reverseComplement(motif.consensus()))
          .containsPattern(factor.core);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ACGT", "AAAATTTTCG", "shuffled"})
  void randomSetsGiveNothing(String kind) throws IOException {
    List<String> peaks = records("peaks/GABPA.fa.gz").subList(0, 300);
    int discovered = 0;
    int enriched = 0;
    for (int run = 0; run < RUNS; run++) {
      Random random = new Random(run);
      SequenceSet set =
          SequenceSet.of(
              kind.equals("shuffled")
                  ? peaks.stream().map(peak -> Planted.shuffle(random, peak, 3)).toList()
                  : Planted.noise(random, kind, 300, 100));
      discovered += Math.min(1, MotifDiscovery.builder().build().discover(set, EXECUTION).size());
      enriched += Math.min(1, MotifEnrichment.builder(jaspar).build().rank(set, EXECUTION).size());
    }
    assertThat(List.of(discovered, enriched)).allMatch(runs -> runs <= 1);
  }

  @ParameterizedTest
  @CsvSource({"100, 100", "150, 50", "50, 150"})
  void piecesOfHumanSequenceGiveNothingAgainstOthers(int length, int controlLength)
      throws IOException {
    String genome = records("human/chr1_3M.fa.gz").get(0);
    int discovered = 0;
    int enriched = 0;
    for (int run = 0; run < RUNS; run++) {
      Random random = new Random(run);
      SequenceSet set = pieces(random, genome, length);
      SequenceSet control = pieces(random, genome, controlLength);
      MotifEnrichment enrichment = MotifEnrichment.builder(jaspar).build();
      discovered +=
          Math.min(1, MotifDiscovery.builder().build().discover(set, control, EXECUTION).size());
      enriched += Math.min(1, enrichment.rank(set, control, EXECUTION).size());
    }
    assertThat(List.of(discovered, enriched)).allMatch(runs -> runs <= 1);
  }

  private static SequenceSet pieces(Random random, String genome, int length) {
    return SequenceSet.of(
        random
            .ints(300, 0, genome.length() - length)
            .mapToObj(at -> genome.substring(at, at + length))
            .toList());
  }
}
