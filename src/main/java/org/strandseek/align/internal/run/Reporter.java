package org.strandseek.align.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.Placements;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.affine.AlignmentSpeller;
import org.strandseek.align.internal.affine.LocalAligner;
import org.strandseek.align.internal.affine.PlacementAligner;
import org.strandseek.align.internal.affine.ReferenceWindow;
import org.strandseek.align.internal.pair.Contenders;
import org.strandseek.align.internal.pair.MappingQuality;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.align.internal.record.SplitRead;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.index.internal.Reference;
import org.strandseek.io.internal.sam.SamFlags;

/**
 * Makes the records of a read whose primary is chosen: that, supplementary ones, secondary ones.
 */
final class Reporter {
  private final Reference reference;
  private final AlignSettings settings;
  private final PlacementAligner aligner;
  private final LocalAligner localAligner;
  private final AlignmentSpeller speller;
  private final Alignment firstAlignment = new Alignment();
  private final Alignment secondAlignment = new Alignment();
  private final Alignment secondary = new Alignment();
  private final Alignment none = new Alignment();
  private final SamLine line = new SamLine();
  private final AlignCounts counts;

  Reporter(
      Reference reference,
      ReferenceWindow window,
      LocalAligner localAligner,
      AlignSettings settings,
      AlignCounts counts) {
    this.counts = counts;
    this.reference = reference;
    this.settings = settings;
    this.aligner = new PlacementAligner(reference, window);
    this.localAligner = localAligner;
    this.speller = new AlignmentSpeller(reference, window, settings.eqx());
    line.group = settings.readGroup();
  }

  void reportSingle(Contenders own, SamLine.Buffer out) {
    spell(own.read, own.primary, firstAlignment);
    line.mate = none;
    line.matePlace = none;
    line.quality = own.primary == null ? 0 : MappingQuality.alone(own, own.primary);
    report(own, firstAlignment, 0, placement -> false, out);
  }

  /** The parts of a read whose mate goes the long way, and is reported with that. */
  List<SplitRead.Part> alone(Contenders own) {
    if (own.primary == null) {
      return List.of();
    }
    Alignment primary = new Alignment();
    int quality = MappingQuality.alone(own, own.primary);
    spell(own.read, own.primary, primary);
    return settings.split()
        ? parts(own, primary, quality).parts()
        : List.of(new SplitRead.Part(primary, quality));
  }

  void reportPair(Contenders first, Contenders second, PairModel pairing, SamLine.Buffer out) {
    spell(first.read, first.primary, firstAlignment);
    spell(second.read, second.primary, secondAlignment);
    reportMate(
        first, firstAlignment, SamFlags.FIRST, second.primary, secondAlignment, pairing, out);
    reportMate(
        second, secondAlignment, SamFlags.SECOND, first.primary, firstAlignment, pairing, out);
  }

  private void spell(Read read, @Nullable Placement placement, Alignment out) {
    if (placement == null) {
      out.clear();
      return;
    }
    Trace trace =
        settings.endToEnd() ? aligner.endToEnd(read, placement) : aligner.best(read, placement);
    speller.spell(trace, AffineScores.SHORT_READS, read.length(), out);
    out.local = placement.local != null;
  }

  private void reportMate(
      Contenders own,
      Alignment alignment,
      int which,
      @Nullable Placement mate,
      Alignment mateAlignment,
      PairModel pairing,
      SamLine.Buffer out) {
    line.mate = mateAlignment;
    line.matePlace = mateAlignment.isMapped() ? mateAlignment : alignment;
    line.quality = own.primary == null ? 0 : MappingQuality.paired(own, own.primary);
    int flag = SamLine.pairFlags(which, mateAlignment);
    report(
        own, alignment, flag, placement -> mate != null && pairing.isProper(placement, mate), out);
  }

  private void report(
      Contenders own,
      Alignment primary,
      int flag,
      Predicate<Placement> proper,
      SamLine.Buffer out) {
    List<Placement> secondaries = secondaries(own);
    boolean skipped = own.tooShort && own.read.length() > 0;
    line.read = own.read;
    line.hits = Math.min(1 + secondaries.size(), settings.maxHits());
    line.truncated = line.hits <= secondaries.size() || skipped;
    line.show(
        primary, flag | (own.primary != null && proper.test(own.primary) ? SamFlags.PROPER : 0));
    counts.add(line);
    counts.tooShort += skipped ? 1 : 0;
    if (settings.split() && primary.isMapped()) {
      SplitRead split = parts(own, primary, line.quality);
      int shared = line.flag;
      for (int part = 0; part < split.parts().size(); part++) {
        split.report(part, line, shared, reference.contigs(), out);
      }
    } else {
      out.add(line);
    }
    line.quality = 0;
    for (int i = 0; i < line.hits - 1; i++) {
      Placement placement = secondaries.get(i);
      spell(own.read, placement, secondary);
      line.show(
          secondary, flag | SamFlags.SECONDARY | (proper.test(placement) ? SamFlags.PROPER : 0));
      out.add(line);
    }
  }

  /** The other placements that are asked for, fewest edits first. */
  private List<Placement> secondaries(Contenders own) {
    Placement primary = own.primary;
    if (settings.placements() == Placements.BEST || primary == null || primary.local != null) {
      return List.of();
    }
    List<Placement> others =
        new ArrayList<>(settings.placements() == Placements.ALL ? own.all : own.best);
    others.removeIf(placement -> Placement.BY_POSITION.compare(placement, primary) == 0);
    others.sort(Comparator.comparingInt(Placement::edits));
    return others;
  }

  private SplitRead parts(Contenders own, Alignment primary, int quality) {
    List<SplitRead.Part> parts = new ArrayList<>();
    parts.add(new SplitRead.Part(primary, quality));
    if (own.read.length() - primary.span.length() >= LocalAligner.SURE_POINTS) {
      Contenders locals = primary.local ? own : localPlacements(own);
      for (Placement placement : locals.otherParts(primary.span, LocalAligner.SURE_POINTS)) {
        Alignment alignment = new Alignment();
        spell(own.read, placement, alignment);
        parts.add(new SplitRead.Part(alignment, MappingQuality.alone(locals, placement)));
      }
    }
    return new SplitRead(parts);
  }

  /** For a read that is within its budget, though an end of it belongs elsewhere. */
  private Contenders localPlacements(Contenders own) {
    Contenders locals = new Contenders(own.read);
    locals.budget = own.budget;
    localAligner.alignFromSeeds(own.read, locals.placements);
    return locals;
  }
}
