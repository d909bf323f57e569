package org.strandseek.align.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.align.internal.affine.AlignmentSpeller;
import org.strandseek.align.internal.affine.ReferenceWindow;
import org.strandseek.align.internal.chain.LongAligner;
import org.strandseek.align.internal.chain.LongAlignment;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.record.Alignment;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.SamLine;
import org.strandseek.align.internal.record.SplitRead;
import org.strandseek.align.internal.seed.Placement;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.io.internal.sam.SamFlags;

/**
 * Takes reads the long way, and makes their records one at a time: together, those of a contig
 * could take far more memory than the contig does.
 */
final class LongReporter {
  private final Reference reference;
  private final AlignSettings settings;
  private final AlignCounts counts;
  private final LongAligner aligner;
  private final AlignmentSpeller speller;
  private final Deque<Consumer<SamLine.Buffer>> pending = new ArrayDeque<>();

  /** A read with its parts, the primary first; none if it is not placed. */
  record Placed(Read read, List<SplitRead.Part> parts) {
    Alignment primary() {
      return parts.isEmpty() ? new Alignment() : parts.get(0).alignment();
    }
  }

  LongReporter(
      SeedIndex index, ReferenceWindow window, AlignSettings settings, AlignCounts counts) {
    this.reference = index.reference();
    this.settings = settings;
    this.counts = counts;
    this.aligner = new LongAligner(index);
    this.speller = new AlignmentSpeller(reference, window, settings.eqx());
  }

  Placed place(Read read) {
    List<LongAlignment> found = settings.endToEnd() ? List.of() : aligner.align(read);
    int wanted = settings.split() ? found.size() : Math.min(1, found.size());
    counts.notSplit += wanted < found.size() ? 1 : 0;
    List<SplitRead.Part> parts = new ArrayList<>();
    for (LongAlignment part : found.subList(0, wanted)) {
      Alignment alignment = new Alignment();
      speller.spell(part.trace(), part.scores(), read.length(), alignment);
      alignment.local = true;
      parts.add(new SplitRead.Part(alignment, part.quality()));
    }
    return new Placed(read, parts);
  }

  void queueSingle(Placed own) {
    queue(own, 0, new Alignment(), new Alignment());
  }

  void queuePair(Placed first, Placed second, PairModel pairing) {
    Alignment a = first.primary();
    Alignment b = second.primary();
    int proper =
        a.isMapped() && b.isMapped() && pairing.isProper(placement(a), placement(b))
            ? SamFlags.PROPER
            : 0;
    queue(first, SamLine.pairFlags(SamFlags.FIRST, b) | proper, b, b.isMapped() ? b : a);
    queue(second, SamLine.pairFlags(SamFlags.SECOND, a) | proper, a, a.isMapped() ? a : b);
  }

  private static Placement placement(Alignment alignment) {
    return new Placement(alignment.contig, alignment.start, alignment.end, alignment.reverse, 0);
  }

  private void queue(Placed own, int flag, Alignment mate, Alignment matePlace) {
    SamLine line = new SamLine();
    line.read = own.read;
    line.group = settings.readGroup();
    line.mate = mate;
    line.matePlace = matePlace;
    line.hits = 1;
    line.truncated = settings.endToEnd() && settings.isLong(own.read.length());
    line.show(own.primary(), flag);
    counts.add(line);
    counts.tooLong += line.truncated ? 1 : 0;
    if (own.parts.isEmpty()) {
      pending.add(out -> out.add(line));
    }
    SplitRead split = new SplitRead(own.parts);
    for (int i = 0; i < own.parts.size(); i++) {
      int part = i;
      pending.add(out -> split.report(part, line, flag, reference.contigs(), out));
    }
  }

  boolean hasPending() {
    return !pending.isEmpty();
  }

  void reportNext(SamLine.Buffer out) {
    pending.remove().accept(out);
  }
}
