package org.strandseek.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strandseek.io.Execution;
import org.strandseek.io.Topology;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.testing.MatrixOracle;
import org.strandseek.testing.Texts;

class MatrixScannerTest {
  private record Row(
      long record, long start, long end, int matrix, Strand strand, String matched, int score) {
    static Row of(Site site) {
      return new Row(
          site.record().number(),
          site.start(),
          site.end(),
          site.matrixIndex(),
          site.strand(),
          site.matched(),
          (int) Math.round(100 * site.score()));
    }
  }

  /** A random scan, and every window that it tests, scored one by one. */
  private static final class Trial {
    final Random random;
    final List<Matrix> matrices = new ArrayList<>();
    final List<MatrixOracle> oracles = new ArrayList<>();
    final List<String> records = new ArrayList<>();
    final List<Row> windows = new ArrayList<>();
    final MatrixScanner.Builder builder;

    Trial(int seed, int mostMatrices, int mostWidth, int mostLetters) {
      random = new Random(31L * seed + mostWidth);
      double gc = random.nextBoolean() ? 0.5 : 0.2 + 0.6 * random.nextDouble();
      double pseudocount = random.nextBoolean() ? 0.1 : 3;
      for (int i = random.nextInt(mostMatrices); i >= 0; i--) {
        Matrix matrix = MatrixOracle.random(random, "m", 1 + random.nextInt(mostWidth));
        matrices.add(matrix);
        oracles.add(new MatrixOracle(matrix, gc, pseudocount));
      }
      for (int i = random.nextInt(4); i >= 0; i--) {
        records.add(record(random.nextInt(random.nextBoolean() ? mostLetters : 2 * mostWidth)));
      }
      Strands strands = random.nextBoolean() ? Strands.BOTH : Strands.values()[random.nextInt(3)];
      boolean circular = random.nextInt(3) == 0;
      boolean masks = random.nextInt(3) == 0;
      builder =
          MatrixScanner.builder(matrices)
              .background(new Background(gc))
              .pseudocount(pseudocount)
              .strands(strands)
              .topology(circular ? Topology.CIRCULAR : Topology.LINEAR);
      if (masks) {
        builder.skipMasked();
      }
      for (int record = 0; record < records.size(); record++) {
        addWindows(record, strands, circular, masks ? "ACGTU" : "ACGTUacgtu");
      }
    }

    /** Random letters, odd ones, and near copies of the best words, cut at any place. */
    private String record(int length) {
      StringBuilder text = new StringBuilder();
      while (text.length() < length) {
        String word = oracles.get(random.nextInt(oracles.size())).extreme(1);
        word = Texts.mutate(random, "ACGT", word, random.nextInt(2 + word.length() / 3), false);
        text.append(
            switch (random.nextInt(8)) {
              case 0 -> Texts.random(random, "acgtuUNnR-", 1 + random.nextInt(3));
              case 1, 2 -> word;
              case 3, 4 -> Texts.reverseComplement(word);
              case 5 -> Texts.repeat(random, "ACGT", 30);
              default -> Texts.dna(random, random.nextInt(40));
            });
      }
      int cut = random.nextInt(length + 1);
      return text.substring(cut, length) + text.substring(0, cut);
    }

    private void addWindows(int record, Strands strands, boolean circular, String bases) {
      String text = records.get(record);
      String unrolled = circular ? text + text : text;
      for (int matrix = 0; matrix < matrices.size(); matrix++) {
        int width = matrices.get(matrix).width();
        boolean once = strands == Strands.BOTH && oracles.get(matrix).isPalindrome();
        for (int start = 0;
            width <= text.length() && start < text.length() && start + width <= unrolled.length();
            start++) {
          String window = unrolled.substring(start, start + width);
          if (window.chars().anyMatch(letter -> bases.indexOf(letter) < 0)) {
            continue;
          }
          for (Strand strand : Strand.values()) {
            String read = strand == Strand.PLUS ? window : Texts.reverseComplement(window);
            if (strands.includes(strand) && !(once && strand == Strand.MINUS)) {
              int score = oracles.get(matrix).score(read);
              windows.add(new Row(record + 1, start, start + width, matrix, strand, read, score));
            }
          }
        }
      }
      windows.sort(
          Comparator.comparingLong(Row::record)
              .thenComparingLong(Row::start)
              .thenComparingLong(Row::end)
              .thenComparingInt(Row::matrix)
              .thenComparing(Row::strand));
    }

    double pValue(Row row) {
      return oracles.get(row.matrix).pValue(row.score);
    }

    List<Row> reaching(double share) {
      int[] worst = oracles.stream().mapToInt(each -> each.score(each.extreme(-1))).toArray();
      int[] best = oracles.stream().mapToInt(each -> each.score(each.extreme(1))).toArray();
      return windows.stream()
          .filter(
              row ->
                  row.score - worst[row.matrix] >= share * (best[row.matrix] - worst[row.matrix]))
          .toList();
    }

    Execution execution() {
      return Execution.defaults()
          .withThreads(1 + random.nextInt(3))
          .withChunkSize(1 + random.nextInt(random.nextBoolean() ? 50 : 100_000));
    }

    List<Site> scan() throws IOException {
      List<Site> sites = new ArrayList<>();
      builder
          .build()
          .search(List.of(Texts.source(Texts.fasta(records, 60))), execution(), sites::add);
      return sites;
    }
  }

  private static List<Row> rows(List<Site> sites) {
    return sites.stream().map(Row::of).toList();
  }

  @Test
  void sitesAreThoseOfAPlainScorerAtAnyWidthAndThreshold() throws IOException {
    int found = 0;
    for (int seed = 0; seed < 300; seed++) {
      Trial trial = new Trial(seed, 6, seed % 10 == 0 ? 90 : 36, 500);
      double share = 0.55 + 0.45 * trial.random.nextDouble();
      List<Row> expected = trial.reaching(share);
      if (seed % 2 == 0 || expected.isEmpty()) {
        trial.builder.minRelativeScore(share);
      } else {
        // A window lies exactly at this threshold.
        int least = expected.get(trial.random.nextInt(expected.size())).score;
        expected = trial.windows.stream().filter(row -> row.score >= least).toList();
        trial.builder.minScore(least / 100.0);
      }
      assertThat(rows(trial.scan())).as("seed " + seed).isEqualTo(expected);
      found += expected.size();
    }
    assertThat(found).isGreaterThan(10_000);
  }

  @Test
  void pValuesAndQValuesAreThoseOfEnumeration() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Trial trial = new Trial(seed, 3, 7, 200);
      double most = seed % 6 == 0 ? 1 : Math.pow(10, -1 - 2 * trial.random.nextDouble());
      trial.builder.pValue(most).qValues();
      List<Row> expected =
          trial.windows.stream().filter(row -> most == 1 || trial.pValue(row) <= most).toList();
      List<Site> sites = trial.scan();
      assertThat(rows(sites)).as("seed " + seed).isEqualTo(expected);
      for (int matrix = 0; matrix < trial.matrices.size(); matrix++) {
        checkAdjustment(trial, matrix, sites);
      }
    }
  }

  private static void checkAdjustment(Trial trial, int matrix, List<Site> all) {
    long tests = trial.windows.stream().filter(row -> row.matrix == matrix).count();
    List<Site> ranked =
        all.stream()
            .filter(site -> site.matrixIndex() == matrix)
            .sorted(Comparator.comparingDouble(Site::pValue))
            .toList();
    double q = 1;
    for (int rank = ranked.size(); rank > 0; rank--) {
      Site site = ranked.get(rank - 1);
      double p = trial.pValue(Row.of(site));
      q = Math.min(q, p * tests / rank);
      assertThat(site.pValue()).isCloseTo(p, withinPercentage(1e-9));
      assertThat(site.qValue().orElseThrow()).isCloseTo(q, withinPercentage(1e-9));
    }
  }

  @Test
  void selectionAndCountsFollowTheSitesAndLeaveQValuesAlone() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Trial trial = new Trial(seed, 4, 12, 300);
      trial.builder.minRelativeScore(0.8).qValues();
      List<Site> all = trial.scan();
      Map<List<Long>, Double> best = new HashMap<>();
      all.forEach(site -> best.merge(group(site), site.score(), Math::max));
      int[] seen = new int[trial.matrices.size()];
      List<Site> expected =
          all.stream()
              .filter(site -> site.score() == best.get(group(site)))
              .filter(site -> seen[site.matrixIndex()]++ < 3)
              .toList();
      trial.builder.best().maxHits(3);
      List<Site> kept = trial.scan();
      assertThat(rows(kept)).isEqualTo(rows(expected));
      assertThat(kept.stream().map(Site::qValue))
          .isEqualTo(expected.stream().map(Site::qValue).toList());

      List<MatrixCount> counts = new ArrayList<>();
      trial
          .builder
          .build()
          .count(
              List.of(Texts.source(Texts.fasta(trial.records, 9))), trial.execution(), counts::add);
      assertThat(counts).hasSameSizeAs(trial.matrices);
      for (int i = 0; i < seen.length; i++) {
        assertThat(counts.get(i).hits()).isEqualTo(Math.min(3, seen[i]));
      }
    }
  }

  private static List<Long> group(Site site) {
    return List.of(site.record().number(), (long) site.matrixIndex());
  }

  /** The p-values promise few sites, so slices overflow; the rows also outgrow their buffers. */
  @Test
  void aFloodOfSitesIsWholeAndTalliedOnce() {
    double[][] counts = new double[12][];
    Arrays.fill(counts, new double[] {9, 0, 0, 0});
    Matrix matrix = Matrix.ofCounts("m", "m", counts);
    List<Site> sites =
        MatrixScanner.builder(matrix).best().qValues().build().find("A".repeat(150_011));
    assertThat(sites).hasSize(150_000);
    assertThat(sites.get(149_999).start()).isEqualTo(149_999);
    assertThat(sites.get(0).qValue()).hasValue(2 * Math.pow(0.25, 12));
  }

  @Test
  void aMatrixTooShortForTheThresholdIsNamed() {
    Matrix matrix = Matrix.ofCounts("m", "m", new double[][] {{9, 0, 0, 0}, {0, 9, 0, 0}});
    MatrixScanner scanner = MatrixScanner.builder(matrix).build();
    assertThat(scanner.unreachable()).containsExactly(matrix);
    assertThat(scanner.find("ACACGT")).isEmpty();
    assertThatThrownBy(() -> scanner.find("ACJ"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("position 3: 'J'");
  }
}
