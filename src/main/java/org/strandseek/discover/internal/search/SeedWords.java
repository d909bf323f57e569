package org.strandseek.discover.internal.search;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.strandseek.discover.internal.enrichment.Contrast;
import org.strandseek.discover.internal.sample.Workers;
import org.strandseek.seq.internal.Dna;

/**
 * The enriched words from which a search starts. Each family of words has its own places, since the
 * long words of a repeat would crowd out the short ones of a degenerate motif.
 */
final class SeedWords {
  private static final int SHORTLIST = 60;
  private static final int FEWEST_SEQUENCES = 2;

  /** Words of twice {@code half} bases, with any of some gaps between the halves. */
  private record Family(Contrast counted, int half, int leastGap, int mostGap, int places) {}

  private record Word(int hash, int gap, double evidence) {}

  private static final Comparator<Word> WEAKEST_FIRST = Comparator.comparingDouble(Word::evidence);

  private final HalfWords ours;
  private final HalfWords theirs;
  private final PriorityQueue<Word> shortlist = new PriorityQueue<>(WEAKEST_FIRST);

  private SeedWords(Contrast contrast, int half) {
    ours = new HalfWords(contrast.sequences(), half);
    theirs = new HalfWords(contrast.control(), half);
  }

  /**
   * As letters, with N in a gap. Six bases occur too often by chance to show a rare motif, so a
   * part of the sequences serves them as well as all.
   */
  static List<String> find(Contrast all, Contrast part, int maxWidth, Workers workers)
      throws IOException {
    int widestGap = Math.min(maxWidth, 30) - 6;
    List<Family> families =
        List.of(
            new Family(part, 3, 1, widestGap / 2, 2),
            new Family(part, 3, widestGap / 2 + 1, widestGap, 1),
            new Family(all, 5, 0, 0, 3),
            new Family(all, 4, 0, 0, 5),
            new Family(part, 3, 0, 0, 3));
    List<String> seeds = new ArrayList<>();
    workers
        .map(families, family -> new SeedWords(family.counted, family.half).best(family))
        .forEach(seeds::addAll);
    return seeds;
  }

  private List<String> best(Family family) {
    for (int gap = family.leastGap; gap <= family.mostGap; gap++) {
      shortlist(gap);
    }
    List<Word> words = new ArrayList<>(shortlist);
    words.sort(WEAKEST_FIRST.reversed());
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < words.size() && chosen.size() < family.places; i++) {
      String word = ours.spell(words.get(i).hash, words.get(i).gap);
      if (!resemblesAny(word, chosen)) {
        chosen.add(word);
      }
    }
    return chosen;
  }

  private void shortlist(int gap) {
    WordCounts counts = ours.count(gap);
    WordCounts control = theirs.count(gap);
    double scale = ours.positions(gap) / theirs.positions(gap);
    double perSequence = ours.positions(gap) / ours.sequences();
    double bar = 0;
    for (int word = 0; word < counts.words(); word++) {
      int seen = counts.sequencesWith(word);
      if (seen < FEWEST_SEQUENCES) {
        continue;
      }
      // The control's count of a rare word is mostly noise, so the estimate from the word's halves
      // stands unless that count contradicts it.
      double rate = perSequence * theirs.chance(word);
      double modelled = ours.sequences() * rate / (1 + rate / 2);
      int inControl = control.sequencesWith(word);
      double noise = 2 * Math.sqrt(inControl);
      double expected =
          Math.max(
              scale * (inControl - noise), Math.min(scale * (inControl + noise + 3), modelled));
      double excess = seen - expected;
      // Poisson's log-likelihood ratio is below excess^2 / (2 expected), which needs no logarithm.
      if (expected > 0 && excess > 0 && excess * excess > 2 * expected * bar) {
        shortlist.add(new Word(word, gap, seen * Math.log(seen / expected) - excess));
        if (shortlist.size() > SHORTLIST) {
          bar = shortlist.remove().evidence;
        }
      }
    }
  }

  private boolean resemblesAny(String word, List<String> others) {
    byte[] letters = word.getBytes(US_ASCII);
    byte[] reverse = Dna.reverseComplement(letters, 0, letters.length);
    for (String other : others) {
      if (Math.max(mostShared(letters, other), mostShared(reverse, other)) > 1.4 * ours.half()) {
        return true;
      }
    }
    return false;
  }

  private static int mostShared(byte[] word, String other) {
    int most = 0;
    for (int shift = 1 - word.length; shift < other.length(); shift++) {
      int shared = 0;
      for (int i = Math.max(0, -shift); i < Math.min(word.length, other.length() - shift); i++) {
        shared += word[i] != 'N' && word[i] == other.charAt(i + shift) ? 1 : 0;
      }
      most = Math.max(most, shared);
    }
    return most;
  }
}
