package org.strandseek.align;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.testing.AffineOracle;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** Seeded comparisons with brute force, on references with repeats, N runs and short contigs. */
class AlignerPropertyTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  private record Place(int contig, int start, int end, boolean reverse, int edits) {
    static Place of(SAMRecord record) {
      return new Place(
          record.getReferenceIndex(),
          record.getAlignmentStart() - 1,
          record.getAlignmentEnd(),
          record.getReadNegativeStrandFlag(),
          record.getIntegerAttribute("NM"));
    }

    /** Letters that a hit leaves as an insertion at an end are spelled as mismatches beyond it. */
    boolean spells(Place hit) {
      return contig == hit.contig
          && reverse == hit.reverse
          && edits == hit.edits
          && start <= hit.start
          && end >= hit.end
          && hit.start - start + end - hit.end <= edits;
    }
  }

  /** Whether each record spells a hit of its own. */
  private static boolean spellDistinctHits(List<Place> records, List<Place> hits) {
    Map<Place, Integer> spelledBy = new HashMap<>();
    return IntStream.range(0, records.size())
        .allMatch(record -> assign(record, records, hits, spelledBy, new HashSet<>()));
  }

  private static boolean assign(
      int record,
      List<Place> records,
      List<Place> hits,
      Map<Place, Integer> spelledBy,
      Set<Place> asked) {
    for (Place hit : hits) {
      if (records.get(record).spells(hit)
          && asked.add(hit)
          && (!spelledBy.containsKey(hit)
              || assign(spelledBy.get(hit), records, hits, spelledBy, asked))) {
        spelledBy.put(hit, record);
        return true;
      }
    }
    return false;
  }

  private static List<String> contigs(Random random) {
    List<String> contigs = new ArrayList<>();
    String family = Texts.dna(random, 30 + random.nextInt(90));
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      StringBuilder contig = new StringBuilder(Texts.dna(random, 1));
      for (int part = random.nextInt(7); part > 0; part--) {
        String copy = Texts.mutate(random, "ACGT", family, random.nextInt(4), true);
        contig.append(
            switch (random.nextInt(7)) {
              case 0 -> Texts.repeat(random, "ACGT", random.nextInt(90));
              case 1 ->
                  Texts.random(random, random.nextBoolean() ? "N" : "NRacgu-", random.nextInt(8));
              case 2, 3 -> copy;
              case 4 -> Texts.reverseComplement(copy);
              default -> Texts.dna(random, random.nextInt(80));
            });
      }
      contigs.add(contig.toString());
    }
    return contigs;
  }

  private static List<Place> expected(List<String> contigs, String read, int k) {
    List<Place> places = new ArrayList<>();
    for (int contig = 0; contig < contigs.size() && k < read.length(); contig++) {
      for (boolean reverse : new boolean[] {false, true}) {
        for (Oracle.Site site :
            Oracle.intervals(
                Oracle.PLAIN_DNA,
                reverse ? Texts.reverseComplement(read) : read,
                contigs.get(contig),
                k,
                (start, end) -> true,
                true,
                true)) {
          places.add(new Place(contig, site.start(), site.end(), reverse, site.errors()));
        }
      }
    }
    return places;
  }

  @Test
  void everyPlacementIsFoundWithItsBestAlignment() throws IOException {
    int placed = 0;
    for (int seed = 0; seed < 250 * ROUNDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      List<String> contigs = contigs(random);
      ReferenceIndex index =
          ReferenceIndex.of(
              Texts.source(Texts.fasta(contigs, 60)), Execution.defaults().withThreads(1));
      String all = String.join("", contigs).toUpperCase(Locale.ROOT).replaceAll("[^ACGTU]", "A");
      for (int round = 0; round < 6; round++) {
        int from = random.nextInt(all.length());
        int k = random.nextInt(7);
        String letters =
            Texts.mutate(
                random,
                "ACGTACGTN",
                all.substring(from, Math.min(all.length(), from + 4 + random.nextInt(100))),
                random.nextInt(k + 2),
                true);
        String read = random.nextBoolean() ? letters : Texts.reverseComplement(letters);
        List<Place> expected = expected(contigs, read, k);
        int least = expected.stream().mapToInt(Place::edits).min().orElse(0);
        List<Place> best = expected.stream().filter(place -> place.edits == least).toList();
        placed += best.isEmpty() ? 0 : 1;
        Set<Integer> qualities = new HashSet<>();
        for (Placements mode : Placements.values()) {
          Aligner.Builder builder = Aligner.builder().edits(k).placements(mode).eqx();
          Aligner clipping = builder.build(index);
          List<SAMRecord> records = builder.endToEnd().build(index).align("r", read);
          List<Place> found =
              records.stream()
                  .filter(record -> !record.getReadUnmappedFlag())
                  .map(Place::of)
                  .toList();
          String what = "seed " + seed + ", " + mode + ", k " + k + ": " + read + " in " + contigs;
          List<Place> hits = mode == Placements.ALL ? expected : best;
          assertThat(found)
              .as(what)
              .hasSize(mode == Placements.BEST ? Math.min(1, hits.size()) : hits.size());
          assertThat(spellDistinctHits(found, hits)).as("%s: %s of %s", what, found, hits).isTrue();
          if (!found.isEmpty()) {
            checkClipping(records, clipping.align("r", read), contigs, what);
          }
          assertThat(records)
              .filteredOn(record -> !record.isSecondaryAlignment())
              .containsExactly(records.get(0));
          records.stream()
              .filter(record -> !record.getReadUnmappedFlag())
              .limit(5)
              .forEach(record -> checkAlignment(record, contigs));
          qualities.add(records.get(0).getMappingQuality());
        }
        assertThat(qualities).as("MAPQ whatever is reported").hasSize(1);
      }
    }
    assertThat(placed).isGreaterThan(700 * ROUNDS);
  }

  /** By default the same placements are reported, each at least as well aligned. */
  private static void checkClipping(
      List<SAMRecord> whole, List<SAMRecord> clipped, List<String> contigs, String what) {
    assertThat(clipped).as(what).hasSameSizeAs(whole);
    for (int i = 0; i < whole.size(); i++) {
      SAMRecord before = whole.get(i);
      SAMRecord after = clipped.get(i);
      assertThat(
              after.overlaps(before)
                  && after.getFlags() == before.getFlags()
                  && after.getMappingQuality() == before.getMappingQuality()
                  && !after.hasAttribute("XL")
                  && AffineOracle.clipped(after.getCigar())
                      >= AffineOracle.clipped(before.getCigar())
                  && AffineOracle.replays(after, contigs.get(after.getReferenceIndex())))
          .as(() -> before.getSAMString() + after.getSAMString() + what)
          .isTrue();
    }
  }

  private static void checkAlignment(SAMRecord record, List<String> contigs) {
    String text =
        contigs
            .get(record.getReferenceIndex())
            .substring(record.getAlignmentStart() - 1, record.getAlignmentEnd());
    String read = record.getReadString();
    assertThat(Oracle.replay(Oracle.PLAIN_DNA, read, text, record.getCigarString()))
        .isEqualTo(record.getIntegerAttribute("NM"));
    if (record.getAlignmentStart() > 1
        && record.getAlignmentEnd() < contigs.get(record.getReferenceIndex()).length()) {
      assertThat(record.getCigarString()).doesNotMatch("\\d+I.*|.*I");
    }
    long edit = 1_000_000;
    long best =
        Oracle.affine(
            read,
            text,
            (a, b) -> Oracle.PLAIN_DNA.matches(a, b) ? -1 : 4 + edit,
            6,
            1 + edit,
            1 + edit)[text.length()];
    assertThat(record.getIntegerAttribute("NM") * edit - record.getIntegerAttribute("AS"))
        .as(record.getSAMString())
        .isEqualTo(best);
  }

  private static SAMRecord align(String reference, String read, Aligner.Builder builder)
      throws IOException {
    return builder
        .build(ReferenceIndex.of(Source.literal("c", reference), Execution.defaults()))
        .align("r", read)
        .get(0);
  }

  @Test
  void gapsAreLeftmostAndBadTailsAreClipped() throws IOException {
    Random random = new Random(1);
    String left = Texts.dna(random, 49) + "G";
    String right = "G" + Texts.dna(random, 49);
    String reference = "TT" + left + "CACACA" + right + "T".repeat(40);
    SAMRecord shorter = align(reference, left + "CACA" + right, Aligner.builder());
    assertThat(
            List.of(
                shorter.getCigarString(), shorter.getAttribute("MD"), shorter.getAttribute("AS")))
        .containsExactly("50M2D54M", "50^CA54", 96);
    assertThat(
            align(reference, Texts.reverseComplement(left + "CACACACA" + right), Aligner.builder())
                .getCigarString())
        .isEqualTo("50M2I56M");
    String tailed = left + "CA" + right + "G".repeat(30);
    SAMRecord clipped = align(reference, tailed, Aligner.builder());
    assertThat(
            List.of(
                clipped.getCigarString(), clipped.getAttribute("XL"), clipped.getAlignmentStart()))
        .containsExactly("50M4D52M30S", 1, 3);
    assertThat(align(reference, tailed, Aligner.builder().endToEnd()).getReadUnmappedFlag())
        .isTrue();
  }

  @Test
  void qualityFallsWithRivalsAndTiesSpreadEvenly() throws IOException {
    Random random = new Random(2);
    String read = Texts.dna(random, 50) + "A" + Texts.dna(random, 50);
    String near = read.substring(0, 50) + "C" + read.substring(51);
    assertThat(align(read, read, Aligner.builder()).getMappingQuality()).isEqualTo(60);
    assertThat(align(read + near, read, Aligner.builder()).getMappingQuality()).isEqualTo(20);
    assertThat(align(read + near.repeat(10), read, Aligner.builder()).getMappingQuality())
        .isEqualTo(10);
    Aligner aligner =
        Aligner.builder()
            .build(ReferenceIndex.of(Source.literal("c", read.repeat(4)), Execution.defaults()));
    List<SAMRecord> records =
        IntStream.range(0, 400).mapToObj(i -> aligner.align("r" + i, read).get(0)).toList();
    assertThat(records).allMatch(record -> record.getMappingQuality() == 0);
    assertThat(
            records.stream()
                .collect(Collectors.groupingBy(SAMRecord::getAlignmentStart, Collectors.counting()))
                .values())
        .hasSize(4)
        .allMatch(count -> count > 65);
  }

  @Test
  void theLongestRead() throws IOException {
    Random random = new Random(3);
    String reference = Texts.dna(random, 30_000);
    String read = Texts.mutate(random, "ACGT", reference.substring(5000, 6480), 60, true);
    SAMRecord record = align(reference, read, Aligner.builder().eqx());
    assertThat(record.getAlignmentStart()).isBetween(4995, 5005);
    assertThat(
            Oracle.replay(
                Oracle.PLAIN_DNA,
                read,
                reference.substring(record.getAlignmentStart() - 1, record.getAlignmentEnd()),
                record.getCigarString()))
        .isBetween(30, 60);
  }
}
