package org.strandseek.align.internal.run;

import org.jspecify.annotations.Nullable;
import org.strandseek.align.Placements;
import org.strandseek.align.internal.affine.LocalAligner;
import org.strandseek.align.internal.affine.ReferenceWindow;
import org.strandseek.align.internal.pair.Contenders;
import org.strandseek.align.internal.pair.PairChoice;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.pair.PairSample;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.align.internal.seed.Extender;
import org.strandseek.align.internal.seed.Flood;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.align.internal.seed.Placer;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;

/** One thread's aligner: takes a read or a pair through all stages to its SAM records. */
final class ReadAligner {
  private final SeedIndex index;
  private final ReferenceWindow window;
  private final AlignSettings settings;
  private final AlignCounts counts = new AlignCounts();
  private final Placer placer;
  private final LocalAligner localAligner;
  private final MateRescue rescue;
  private final Reporter reporter;
  private final Contenders first = new Contenders(new Read());
  private final Contenders second = new Contenders(new Read());

  /** Made for the first long read, since short ones need none of its buffers. */
  private @Nullable LongReporter longReporter;

  ReadAligner(SeedIndex index, AlignSettings settings) {
    Extender extender = new Extender(index.reference());
    this.index = index;
    this.window = new ReferenceWindow(index.reference());
    this.settings = settings;
    this.placer = new Placer(index, extender);
    this.localAligner = new LocalAligner(index, extender, window);
    this.rescue = new MateRescue(placer, localAligner);
    this.reporter = new Reporter(index.reference(), window, localAligner, settings, counts);
  }

  /** Adds the counts since the last call to others. */
  void moveCounts(AlignCounts total) {
    counts.moveTo(total);
  }

  /** Whether the last read or pair has records that are still to come from {@link #reportNext}. */
  boolean hasPending() {
    return longReporter != null && longReporter.hasPending();
  }

  void reportNext(SamLine.Buffer out) {
    longWay().reportNext(out);
  }

  private LongReporter longWay() {
    if (longReporter == null) {
      longReporter = new LongReporter(index, window, settings, counts);
    }
    return longReporter;
  }

  private static int length(Chunk chunk, int number) {
    return chunk.segment(number).to - chunk.segment(number).from;
  }

  /** Places a read by itself, the way that suits its length. */
  private LongReporter.Placed placeAlone(Contenders own, Chunk chunk, int number)
      throws InputException {
    if (settings.isLong(length(chunk, number))) {
      own.read.load(chunk, chunk.segment(number));
      return longWay().place(own.read);
    }
    choose(own, chunk, number);
    return new LongReporter.Placed(own.read, reporter.alone(own));
  }

  private void choose(Contenders own, Chunk chunk, int number) throws InputException {
    place(own, chunk, number);
    dropWeak(own);
    own.chooseAlone();
  }

  void alignSingle(Chunk reads, int number, SamLine.Buffer out) throws InputException {
    if (settings.isLong(length(reads, number))) {
      longWay().queueSingle(placeAlone(first, reads, number));
      return;
    }
    choose(first, reads, number);
    reporter.reportSingle(first, out);
  }

  void alignPair(Chunk reads, Chunk mates, int number, PairModel pairing, SamLine.Buffer out)
      throws InputException {
    if (settings.isLong(Math.max(length(reads, number), length(mates, number)))) {
      longWay()
          .queuePair(placeAlone(first, reads, number), placeAlone(second, mates, number), pairing);
      return;
    }
    Flood firstFlood = place(first, reads, number);
    Flood secondFlood = place(second, mates, number);
    if (Flood.listPairs(
        firstFlood, secondFlood, pairing.reach(first.read, second.read), pairing::isProper)) {
      first.rank(firstFlood);
      second.rank(secondFlood);
    }
    if (hasSecondTry(first) || hasSecondTry(second)) {
      rescueLocally(pairing);
    }
    if (!PairChoice.choose(first, second, pairing)) {
      boolean firstGrew = rescue.endToEnd(first, second, pairing);
      boolean secondGrew = rescue.endToEnd(second, first, pairing);
      if (firstGrew || secondGrew) {
        PairChoice.choose(first, second, pairing);
      }
    }
    reporter.reportPair(first, second, pairing, out);
  }

  /** Adds a pair to the sample if each mate has one best placement. */
  void sample(Chunk reads, Chunk mates, int number, PairSample sample) throws InputException {
    if (Math.max(length(reads, number), length(mates, number)) > AlignSettings.LONGEST_SHORT_READ) {
      return;
    }
    place(first, reads, number);
    place(second, mates, number);
    dropWeak(first);
    dropWeak(second);
    if (first.ties() == 1 && second.ties() == 1) {
      sample.add(first.best.get(0), second.best.get(0));
    }
  }

  /** Finds a read's end-to-end placements or, if it has none, its local ones. */
  private Flood place(Contenders own, Chunk chunk, int number) throws InputException {
    own.read.load(chunk, chunk.segment(number));
    own.budget = settings.budget(own.read.length());
    own.tooShort = placer.isTooShort(own.read.length(), own.budget);
    own.all.clear();
    Flood flood =
        placer.place(own.read, own.budget, settings.placements() == Placements.ALL, own.placements);
    if (settings.placements() == Placements.ALL_BEST) {
      flood.listTies();
    }
    if (settings.placements() == Placements.ALL) {
      own.all.addAll(own.placements);
      own.rank();
      own.placements.removeIf(placement -> own.extra(placement) > Placement.EDIT);
    }
    if (hasSecondTry(own)) {
      localAligner.alignFromSeeds(own.read, own.placements);
    }
    own.rank(flood);
    return flood;
  }

  private boolean hasSecondTry(Contenders own) {
    return !own.fitsEndToEnd() && !settings.endToEnd() && !own.tooShort;
  }

  private void rescueLocally(PairModel pairing) {
    MateRescue.dropUnsupported(first, second, pairing);
    MateRescue.dropUnsupported(second, first, pairing);
    if (hasSecondTry(first)) {
      rescue.locally(first, second, pairing);
    }
    if (hasSecondTry(second)) {
      rescue.locally(second, first, pairing);
    }
  }

  private static void dropWeak(Contenders own) {
    if (!own.fitsEndToEnd()) {
      own.placements.removeIf(placement -> LocalAligner.isWeak(placement, own.read));
      own.rank();
    }
  }
}
