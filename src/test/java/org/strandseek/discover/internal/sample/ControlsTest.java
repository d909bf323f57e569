package org.strandseek.discover.internal.sample;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strandseek.io.Execution;
import org.strandseek.testing.Planted;
import org.strandseek.testing.Texts;

class ControlsTest {
  private static String shuffle(Shuffler shuffler, String letters) {
    return new String(shuffler.shuffle(letters.getBytes(US_ASCII)), US_ASCII);
  }

  private static List<String> trimers(String letters) {
    return IntStream.range(0, letters.length() - 2)
        .mapToObj(at -> letters.substring(at, at + 3).toUpperCase(Locale.ROOT))
        .sorted()
        .toList();
  }

  private static List<Member> members(List<String> sequences) throws IOException {
    return RecordPieces.readAll(
        List.of(Texts.source(Texts.fasta(sequences, 60))), Execution.defaults());
  }

  @Test
  void aShuffleKeepsTheTrimersAndEveryOtherLetterInItsPlace() {
    Random random = new Random(1);
    Shuffler shuffler = new Shuffler(new SplittableRandom(1));
    for (int round = 0; round < 600; round++) {
      String letters = List.of("ACGT", "AAAAT", "ACGTacgtACGTacgtNR").get(round % 3);
      String sequence = Texts.random(random, letters, round / 3);
      String shuffled = shuffle(shuffler, sequence);
      assertThat(trimers(shuffled)).isEqualTo(trimers(sequence));
      assertThat(shuffled.replaceAll("[^NR]", ".")).isEqualTo(sequence.replaceAll("[^NR]", "."));
    }
  }

  @Test
  void allShufflesAreEquallyLikely() {
    String sequence = "AACAAGAACACAGAAAC";
    Random random = new Random(2);
    Set<String> possible = new HashSet<>();
    for (int i = 0; i < 5000; i++) {
      possible.add(Planted.shuffle(random, sequence, 3));
    }
    Shuffler shuffler = new Shuffler(new SplittableRandom(2));
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < 1000 * possible.size(); i++) {
      seen.merge(shuffle(shuffler, sequence), 1, Integer::sum);
    }
    assertThat(seen.keySet()).hasSizeGreaterThan(20).isEqualTo(possible);
    assertThat(seen.values()).allSatisfy(count -> assertThat(count).isBetween(860, 1140));
  }

  @Test
  void aLongerControlIsCutToTheSequencesLengths() throws IOException {
    Random random = new Random(3);
    List<Member> sequences =
        members(IntStream.range(50, 150).mapToObj(length -> Texts.dna(random, length)).toList());
    List<Member> shorter = members(Planted.noise(random, "ACGT", 100, 80));
    assertThat(Controls.fitted(shorter, sequences)).isEqualTo(shorter);

    List<Member> middles =
        Controls.fitted(members(Planted.noise(random, "ACGT", 100, 500)), sequences);
    assertThat(middles.stream().map(Member::length))
        .containsExactlyElementsOf(sequences.stream().map(Member::length).toList());
    assertThat(middles)
        .allSatisfy(piece -> assertThat(piece.start()).isEqualTo((500 - piece.length()) / 2));

    List<Member> genome = members(List.of(Texts.dna(random, 400_000)));
    assertThat(Controls.fitted(genome, sequences))
        .hasSize(200)
        .allSatisfy(piece -> assertThat(piece.length()).isBetween(50, 149));
  }
}
