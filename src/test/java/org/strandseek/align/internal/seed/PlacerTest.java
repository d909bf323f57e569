package org.strandseek.align.internal.seed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.align.internal.record.Read;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** Placements in repeats, where the short cuts are, against brute force. */
class PlacerTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  private static final BiPredicate<Placement, Placement> PROPER =
      (a, b) -> a.reverse != b.reverse && Math.abs(a.start - b.start) <= 500;

  private record Place(long start, long end, boolean reverse, int edits) {}

  /** A read as the placer leaves it. */
  private record Placed(List<Placement> placements, Flood flood) {
    List<Place> places() {
      return placements.stream().map(p -> new Place(p.start, p.end, p.reverse, p.edits())).toList();
    }
  }

  private static Placer placer(String text) throws IOException {
    SeedIndex index =
        ReferenceIndex.of(Source.literal("c", text), Execution.defaults().withThreads(1))
            .internal();
    return new Placer(index, new Extender(index.reference()));
  }

  private static Placed place(Placer placer, String letters, int budget) throws IOException {
    Chunk chunk = new Chunk();
    try (ChunkReader reader =
        new ChunkReader(
            Source.literal("r", letters),
            ChunkReader.Needs.letters(Alphabet.DNA),
            Execution.defaults())) {
      reader.addRead(chunk);
    }
    Read read = new Read();
    read.load(chunk, chunk.segment(0));
    List<Placement> placements = new ArrayList<>();
    return new Placed(placements, placer.place(read, budget, false, placements));
  }

  /** The hits with at most one edit more than the best. */
  private static List<Place> expected(String text, String read, int budget) {
    List<Place> places = new ArrayList<>();
    for (boolean reverse : new boolean[] {false, true}) {
      String pattern = reverse ? Texts.reverseComplement(read) : read;
      for (Oracle.Site site :
          Oracle.intervals(Oracle.PLAIN_DNA, pattern, text, budget, (s, e) -> true, true, true)) {
        places.add(new Place(site.start(), site.end(), reverse, site.errors()));
      }
    }
    int fewest = fewest(places);
    places.removeIf(place -> place.edits - 1 > fewest);
    return places;
  }

  private static int fewest(List<Place> places) {
    return places.stream().mapToInt(Place::edits).min().orElse(Integer.MAX_VALUE);
  }

  private static List<String> sorted(List<Place> places) {
    return places.stream().map(Place::toString).sorted().toList();
  }

  @Test
  void aFloodListsSomeOfTheBestAndHoldsAllTheRest() throws IOException {
    int flooded = 0;
    for (int seed = 0; seed < 24 * ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      String unit = Texts.dna(random, 1 + seed % 6);
      String pure = unit.repeat(1200 / unit.length());
      String text =
          Texts.dna(random, seed % 2 * 50)
              + Texts.mutate(random, "ACGTN", pure, seed % 3 * random.nextInt(20), true)
              + Texts.dna(random, seed % 4 * 20);
      int budget = 1 + random.nextInt(4);
      int from = random.nextInt(text.length() - 40);
      String read =
          Texts.mutate(random, "ACGT", text.substring(from, from + 40), random.nextInt(3), true);
      List<Place> expected = expected(text, read, budget);
      Placed placed = place(placer(text), read, budget);
      assertThat(fewest(placed.places())).as("seed %d", seed).isEqualTo(fewest(expected));
      boolean unlisted = placed.flood.unlistedTies() + placed.flood.unlistedNextBest() > 0;
      assertThat(unlisted || placed.places().size() == expected.size()).isTrue();
      flooded += unlisted ? 1 : 0;
      placed.flood.listAll();
      assertThat(sorted(placed.places())).as("seed %d", seed).isEqualTo(sorted(expected));
      assertThat(placed.placements).isSortedAccordingTo(Placement.BY_POSITION);
    }
    assertThat(flooded).isGreaterThan(8 * ROUNDS);
  }

  @Test
  void diagonalsWithManyMismatchesHaveTheHitsOfTheRule() throws IOException {
    for (int seed = 0; seed < 400 * ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      // Runs at the ends make shifted alignments as good as the diagonal.
      String copy =
          Texts.random(random, "AAAC", 8) + Texts.dna(random, 40) + Texts.random(random, "GGGT", 8);
      String text = copy + Texts.mutate(random, "ACGT", copy, random.nextInt(3), true);
      String read =
          Texts.mutate(random, "AC", copy.substring(2, 8), random.nextInt(4), false)
              + Texts.mutate(random, "ACGTN", copy.substring(8, 48), random.nextInt(3), false)
              + Texts.mutate(random, "GT", copy.substring(48, 54), random.nextInt(4), false);
      int budget = 2 + random.nextInt(4);
      assertThat(sorted(place(placer(text), read, budget).places()))
          .as("seed %d", seed)
          .isEqualTo(sorted(expected(text, read, budget)));
    }
  }

  @Test
  void aReadWhoseOnlyExactPiecesAreCommonIsPlaced() throws IOException {
    Random random = new Random(1);
    String common = Texts.dna(random, 32);
    StringBuilder text = new StringBuilder();
    for (int copy = 0; copy < 100; copy++) {
      text.append(Texts.dna(random, 64)).append(common);
    }
    char[] read = text.substring(960, 1056).toCharArray();
    for (int at = 5; at < 64; at += 16) {
      read[at] = read[at] == 'A' ? 'C' : 'A';
    }
    for (int budget = 4; budget < 8; budget++) {
      assertThat(place(placer(text.toString()), new String(read), budget).places())
          .containsExactly(new Place(960, 1056, false, 4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "CA", "CAG", "TTAGGG", "ATTCCATTCCATTCGATTCC"})
  void tiesAreCountedNotListed(String unit) throws IOException {
    String text = unit.repeat(120_000 / unit.length());
    Placed placed = place(placer(text), text.substring(0, 150), 7);
    assertThat(placed.places())
        .isNotEmpty()
        .hasSizeLessThan(100)
        .allMatch(place -> place.edits == 0);
    // Ties within the budget of each other are one locus.
    long loci = text.length() / (unit.length() * (7 / unit.length() + 1));
    assertThat(placed.flood.unlistedTies()).isBetween(loci * 95 / 100, loci * 105 / 100);
  }

  @Test
  void matesAreListedWhereTheyMeet() throws IOException {
    Random random = new Random(1);
    String unique = Texts.dna(random, 2000);
    String ca = "CA".repeat(10_000);
    String cag = "CAG".repeat(7000);
    // The two repeats are neighbours in one place only.
    String text = ca + unique + cag + Texts.dna(random, 2000) + ca + cag;
    Placer placer = placer(text);
    int border = text.length() - cag.length();

    Placed first = place(placer, ca.substring(0, 100), 5);
    Placed second = place(placer, Texts.reverseComplement(cag.substring(0, 100)), 5);
    Flood.listPairs(first.flood, second.flood, 700, PROPER);
    assertThat(first.placements)
        .filteredOn(a -> second.placements.stream().anyMatch(b -> PROPER.test(a, b)))
        .isNotEmpty()
        .allMatch(a -> a.edits() == 0 && Math.abs(a.start - border) <= 500);

    Placed flooded = place(placer, ca.substring(0, 100), 5);
    Placed sure = place(placer, Texts.reverseComplement(unique.substring(0, 100)), 5);
    Flood.listPairs(sure.flood, flooded.flood, 700, PROPER);
    for (int start = ca.length() - 500; start <= ca.length() - 100; start += 2) {
      assertThat(flooded.places()).containsOnlyOnce(new Place(start, start + 100, false, 0));
    }
    assertThat(flooded.flood.unlistedTies()).isPositive();
  }
}
