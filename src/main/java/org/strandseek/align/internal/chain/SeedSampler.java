package org.strandseek.align.internal.chain;

import java.util.Arrays;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Longs;

/**
 * Looks samples of a read up in the index, and keeps the rarest within a budget of anchors.
 *
 * <p>A sample is the seeds at two neighbouring letters, on both strands. The index has only even
 * positions, so that finds every copy alike, and the anchors of rival loci can be compared by
 * count.
 */
final class SeedSampler {
  private static final int SEEDS = 2 * SeedIndex.STRIDE;
  private static final int BATCH = 64;

  /** A seed with more occurrences is tried again at the greatest length. */
  private static final int COMMON = 16;

  /** A sample with more says next to nothing. */
  private static final int USELESS = 2000;

  /** The anchors allowed for any span, beside those for its samples. */
  private static final int BASE_BUDGET = 300;

  /** How far into its sample an anchor lies. */
  private static final int MIDDLE = 6;

  private final SeedIndex index;
  private final int[] batch = new int[BATCH];
  private final long[] words = new long[BATCH * SEEDS];
  private final int[] lengths = new int[BATCH * SEEDS];
  private final long[] found = new long[BATCH * SEEDS + 1];

  // For each sample that occurs: its place and its seeds' ranges, and its occurrences above its
  // number.
  private final Longs places = new Longs();
  private final Longs ranges = new Longs();
  private final Longs rarity = new Longs();
  private final Longs ranked = new Longs();
  private long rarestLeftOut;
  private int readLength;
  private int seedLength;

  SeedSampler(SeedIndex index) {
    this.index = index;
  }

  /** Looks up the samples of a span. */
  void sample(Read read, ReadSpan span, Sampling sampling) {
    readLength = read.length();
    seedLength = sampling.seedLength(index);
    Arrays.fill(lengths, seedLength);
    places.clear();
    ranges.clear();
    rarity.clear();
    int samples = Math.max(0, span.length() - seedLength - 1 + sampling.step) / sampling.step;
    // Centred, so that both ends of the span are as near to a sample.
    int first = span.from() + (span.length() - seedLength - 1 - (samples - 1) * sampling.step) / 2;
    int waiting = 0;
    for (int i = 0, place = first; i < samples; i++, place += sampling.step) {
      if (read.isKnown(false, place, place + seedLength + 1)) {
        batch[waiting++] = place;
      }
      if (waiting == BATCH || i == samples - 1) {
        lookUp(read, waiting);
        waiting = 0;
      }
    }
    chooseRarest(BASE_BUDGET + (long) sampling.budget * samples);
  }

  /** Where on its strand seed number {@code seed} of the sample at a place begins. */
  private int seedStart(int place, int seed) {
    int forward = place + seed % SeedIndex.STRIDE;
    return seed < SeedIndex.STRIDE ? forward : readLength - forward - seedLength;
  }

  private void lookUp(Read read, int samples) {
    for (int i = 0; i < samples * SEEDS; i++) {
      words[i] = read.bases(i % SEEDS >= SeedIndex.STRIDE, seedStart(batch[i / SEEDS], i % SEEDS));
    }
    index.findAll(words, lengths, samples * SEEDS, found);
    for (int sample = 0; sample < samples; sample++) {
      long occurrences = occurrences(sample);
      if (occurrences > COMMON) {
        occurrences = lengthen(read, sample, batch[sample]);
      }
      if (occurrences > 0) {
        rarity.add(Math.min(occurrences, Integer.MAX_VALUE) << 32 | places.size());
        places.add(batch[sample]);
        for (int seed = 0; seed < SEEDS; seed++) {
          ranges.add(found[sample * SEEDS + seed]);
        }
      }
    }
  }

  private long occurrences(int sample) {
    long sum = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      sum += SeedIndex.count(found[sample * SEEDS + seed]);
    }
    return sum;
  }

  /** Makes a common sample's seeds longer, each at its own end, and returns what is left. */
  private long lengthen(Read read, int sample, int place) {
    int longest = Sampling.longestSeed(index);
    int more = longest - seedLength;
    if (more > 0 && place >= more && place + longest < read.length()) {
      for (int i = sample * SEEDS; i < (sample + 1) * SEEDS; i++) {
        found[i] = SeedIndex.count(found[i]) == 0 ? 0 : index.find(words[i], longest);
      }
    }
    return occurrences(sample);
  }

  private void chooseRarest(long budget) {
    ranked.clear();
    long total = 0;
    for (int i = 0; i < rarity.size(); i++) {
      // Among equally common ones by a hash, or the budget would run out within the read's start.
      long occurrences = rarity.get(i) >>> 32;
      ranked.add(occurrences << 32 | Integer.toUnsignedLong(Integer.reverse(i)));
      total += occurrences;
    }
    rarestLeftOut = Long.MAX_VALUE;
    if (total <= budget) {
      return;
    }
    ranked.sort();
    long spent = 0;
    for (int i = 0; i < ranked.size() && rarestLeftOut == Long.MAX_VALUE; i++) {
      long occurrences = ranked.get(i) >>> 32;
      spent += occurrences;
      if (spent > budget || occurrences > USELESS) {
        rarestLeftOut = ranked.get(i);
      }
    }
  }

  private boolean isChosen(int sample) {
    return (rarity.get(sample) >>> 32 << 32 | Integer.toUnsignedLong(Integer.reverse(sample)))
        < rarestLeftOut;
  }

  /** Whether so many samples were too common to be used that the true locus may have no chain. */
  boolean isRepetitive() {
    int leftOut = 0;
    for (int sample = 0; sample < places.size(); sample++) {
      leftOut += isChosen(sample) ? 0 : 1;
    }
    return 3 * leftOut > places.size();
  }

  /** The anchors of the chosen samples on one strand. */
  void anchors(boolean reverse, AnchorList anchors) {
    anchors.clear();
    for (int i = 0; i < places.size(); i++) {
      int sample = reverse ? places.size() - 1 - i : i;
      if (isChosen(sample)) {
        addAnchors(sample, reverse, Integer.MAX_VALUE, anchors);
      }
    }
  }

  /**
   * For a span whose chosen samples lead nowhere: a few occurrences of the rarest that was left
   * out, or else of the commonest.
   */
  void lastResort(boolean reverse, AnchorList anchors) {
    anchors.clear();
    if (places.size() > 0) {
      ranked.sort();
      long rank = Math.min(rarestLeftOut, ranked.get(ranked.size() - 1));
      addAnchors(Integer.reverse((int) rank), reverse, 3, anchors);
    }
  }

  private void addAnchors(int sample, boolean reverse, int most, AnchorList anchors) {
    int place = (int) places.get(sample);
    int point = reverse ? readLength - place - MIDDLE : place + MIDDLE;
    for (int phase = 0; phase < SeedIndex.STRIDE; phase++) {
      int seed = (reverse ? SeedIndex.STRIDE : 0) + phase;
      long range = ranges.get(sample * SEEDS + seed);
      long count = SeedIndex.count(range);
      long taken = Math.min(most, count);
      for (long i = 0; i < taken; i++) {
        long entry =
            SeedIndex.first(range) + (taken == count ? i : (2 * i + 1) * count / (2 * taken));
        long position = index.position(entry) + point - seedStart(place, seed);
        // The bases after the reference's end are arbitrary, and may complete a seed.
        if (position < index.reference().length()) {
          anchors.add(point, position);
        }
      }
    }
  }
}
