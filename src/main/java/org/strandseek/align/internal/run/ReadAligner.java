package org.strandseek.align.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.Placements;
import org.strandseek.align.internal.affine.AlignmentSpeller;
import org.strandseek.align.internal.affine.LocalAligner;
import org.strandseek.align.internal.pair.Candidates;
import org.strandseek.align.internal.pair.PairSample;
import org.strandseek.align.internal.pair.Pairing;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.align.internal.seed.Extender;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.align.internal.seed.Placer;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;

/** One thread's aligner: takes a read or a pair through all stages to its SAM records. */
final class ReadAligner {
  /** How many of a mate's equally good placements a rescue looks beside. */
  private static final int MOST_RESCUES = 8;

  private final AlignSettings settings;
  private final Placer placer;
  private final LocalAligner localAligner;
  private final AlignmentSpeller speller;
  private final Candidates first = new Candidates();
  private final Candidates second = new Candidates();
  private final Alignment firstAlignment = new Alignment();
  private final Alignment secondAlignment = new Alignment();
  private final Alignment secondary = new Alignment();
  private final Alignment none = new Alignment();
  private final SamLine line = new SamLine();
  private AlignCounts counts = new AlignCounts();

  ReadAligner(SeedIndex index, AlignSettings settings) {
    Extender extender = new Extender(index.reference());
    this.settings = settings;
    this.placer = new Placer(index, extender);
    this.localAligner = new LocalAligner(index, extender);
    this.speller = new AlignmentSpeller(index.reference(), settings.eqx());
    line.group = settings.readGroup();
  }

  /** The counts since the last call. */
  AlignCounts takeCounts() {
    AlignCounts taken = counts;
    counts = new AlignCounts();
    return taken;
  }

  void alignSingle(Chunk reads, int number, SamLine.Buffer out) throws InputException {
    place(first, reads, number);
    tryLocal(first);
    first.chooseAlone();
    speller.spell(first.read, first.primary, firstAlignment);
    line.mate = none;
    line.matePlace = none;
    report(first, firstAlignment, 0, null, Pairing.UNKNOWN, out);
  }

  void alignPair(Chunk reads, Chunk mates, int number, Pairing insert, SamLine.Buffer out)
      throws InputException {
    place(first, reads, number);
    place(second, mates, number);
    boolean firstIsLocal = tryLocal(first);
    boolean secondIsLocal = tryLocal(second);
    if (firstIsLocal) {
      rescue(first, second, insert);
    }
    if (secondIsLocal) {
      rescue(second, first, insert);
    }
    Candidates.choosePair(first, second, insert);
    speller.spell(first.read, first.primary, firstAlignment);
    speller.spell(second.read, second.primary, secondAlignment);
    reportMate(first, firstAlignment, SamLine.FIRST, second, secondAlignment, insert, out);
    reportMate(second, secondAlignment, SamLine.SECOND, first, firstAlignment, insert, out);
  }

  /** Adds a pair to the sample if each mate has one best placement. */
  void sample(Chunk reads, Chunk mates, int number, PairSample sample) throws InputException {
    place(first, reads, number);
    place(second, mates, number);
    tryLocal(first);
    tryLocal(second);
    if (first.best.size() == 1 && second.best.size() == 1) {
      sample.add(first.best.get(0), second.best.get(0));
    }
  }

  private void place(Candidates candidates, Chunk chunk, int number) throws InputException {
    candidates.read.load(chunk, chunk.segment(number));
    int length = candidates.read.length();
    candidates.budget = settings.budget(length);
    candidates.incomplete = false;
    candidates.tooShort = placer.isTooShort(length, candidates.budget);
    if (candidates.tooShort) {
      candidates.placements.clear();
    } else {
      placer.place(
          candidates.read,
          candidates.budget,
          settings.placements() == Placements.ALL,
          candidates.placements);
    }
    candidates.weigh();
  }

  /** Gives a read without a placement its second try, and says whether it did. */
  private boolean tryLocal(Candidates candidates) {
    if (!candidates.placements.isEmpty() || settings.endToEnd() || candidates.tooShort) {
      return false;
    }
    candidates.incomplete = localAligner.alignFromSeeds(candidates.read, candidates.placements);
    candidates.weigh();
    return true;
  }

  private void rescue(Candidates lost, Candidates mate, Pairing insert) {
    for (Placement anchor : mate.best.subList(0, Math.min(MOST_RESCUES, mate.best.size()))) {
      if (lost.placements.stream().noneMatch(placement -> insert.isProper(anchor, placement))) {
        localAligner.alignNear(lost.read, anchor, insert, lost.placements);
      }
    }
    lost.weigh();
    // Beside a mate that is sure of its place, other copies of a repeat no longer matter.
    if (mate.best.size() == 1
        && !mate.incomplete
        && lost.best.stream().anyMatch(placement -> insert.isProper(mate.best.get(0), placement))) {
      lost.incomplete = false;
    }
    lost.incomplete |= mate.best.size() > MOST_RESCUES && lost.placements.size() >= MOST_RESCUES;
  }

  private void reportMate(
      Candidates own,
      Alignment alignment,
      int which,
      Candidates mate,
      Alignment mateAlignment,
      Pairing insert,
      SamLine.Buffer out) {
    line.mate = mateAlignment;
    line.matePlace = mateAlignment.isMapped() ? mateAlignment : alignment;
    int flag =
        SamLine.PAIRED
            | which
            | (mateAlignment.isMapped() ? 0 : SamLine.MATE_UNMAPPED)
            | (mateAlignment.reverse ? SamLine.MATE_REVERSE : 0);
    report(own, alignment, flag, mate, insert, out);
  }

  private void report(
      Candidates own,
      Alignment primary,
      int flag,
      @Nullable Candidates mate,
      Pairing insert,
      SamLine.Buffer out) {
    List<Placement> wanted =
        settings.placements() == Placements.BEST || primary.local || own.primary == null
            ? List.of()
            : settings.placements() == Placements.ALL ? own.placements : own.best;
    line.read = own.read;
    line.hits = Math.max(1, Math.min(wanted.size(), settings.maxHits()));
    line.truncated = wanted.size() > settings.maxHits() || (own.tooShort && own.read.length() > 0);
    line.quality = own.primary == null ? 0 : own.quality(mate);
    add(primary, flag | properFlag(own.primary, mate, insert), out);
    counts.add(line);
    counts.tooShort += own.tooShort && own.read.length() > 0 ? 1 : 0;
    if (line.hits > 1) {
      List<Placement> others = new ArrayList<>(wanted);
      others.remove(own.primary);
      others.sort(Comparator.comparingInt(Placement::edits));
      line.quality = 0;
      for (Placement placement : others.subList(0, line.hits - 1)) {
        speller.spell(own.read, placement, secondary);
        add(secondary, flag | SamLine.SECONDARY | properFlag(placement, mate, insert), out);
      }
    }
  }

  private static int properFlag(
      @Nullable Placement own, @Nullable Candidates mate, Pairing insert) {
    return own != null && mate != null && mate.primary != null && insert.isProper(own, mate.primary)
        ? SamLine.PROPER
        : 0;
  }

  private void add(Alignment alignment, int flag, SamLine.Buffer out) {
    line.alignment = alignment;
    line.flag =
        flag
            | (alignment.isMapped() ? 0 : SamLine.UNMAPPED)
            | (alignment.reverse ? SamLine.REVERSE : 0);
    out.add(line);
  }
}
