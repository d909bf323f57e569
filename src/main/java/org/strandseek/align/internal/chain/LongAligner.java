package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.align.internal.record.Trace;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.seq.internal.CigarBuilder;

/**
 * One thread's aligner for reads and contigs of any length, at best effort: seeds, chains, blocks
 * along the best chains, denser seeds for what those leave out, and bridges between the blocks.
 */
public final class LongAligner {
  /** A longer read is seeded in spans of this length, which bounds the anchors held. */
  private static final int LONGEST_SPAN = 1 << 20;

  private static final int SHORTEST_SPAN = 24;

  /** How often what is left of a span is seeded again at the greatest density. */
  private static final int RETRIES = 3;

  /** In matches, the least score of a block, and of a part that stands alone. */
  private static final int LEAST_BLOCK = 20;

  private static final int LEAST_PART = 40;

  private final Reference reference;
  private final SeedSampler sampler;
  private final AnchorList anchors = new AnchorList();
  private final Chainer chainer;
  private final GapShifter shifter;
  private final Tools accurate;
  private final Tools noisy;

  // The read in hand: its blocks, and the letters that those cover.
  private final List<Block> blocks = new ArrayList<>();
  private final BitSet covered = new BitSet();

  private record Tools(BlockExtender extender, Bridger bridger) {
    Tools(Reference reference, AffineScores scores, int patience) {
      this(new BlockExtender(reference, scores), new Bridger(reference, scores, patience));
    }
  }

  public LongAligner(SeedIndex index) {
    reference = index.reference();
    sampler = new SeedSampler(index);
    chainer = new Chainer(reference);
    shifter = new GapShifter(reference);
    accurate = new Tools(reference, AffineScores.SHORT_READS, 100);
    noisy = new Tools(reference, AffineScores.NOISY_READS, 250);
  }

  /** The parts of a read, the best first; none if it is not placed. */
  public List<LongAlignment> align(Read read) {

    blocks.clear();
    covered.clear();
    int spans = 1 + read.length() / LONGEST_SPAN;
    for (long i = 0; i < spans; i++) {
      search(
          read,
          new ReadSpan((int) (i * read.length() / spans), (int) ((i + 1) * read.length() / spans)),
          Sampling.SPARSE,
          RETRIES);
    }
    return finish(read, ErrorProbe.isNoisy(blocks) ? noisy : accurate);
  }

  private void search(Read read, ReadSpan span, Sampling sampling, int retries) {
    sampler.sample(read, span, sampling);
    if (sampling.compareTo(Sampling.DENSE) < 0 && sampler.isRepetitive()) {
      search(read, span, Sampling.DENSE, retries);
      return;
    }
    int before = blocks.size();
    decideAll(read, chains(), span, sampling);
    boolean densest = sampling == Sampling.DENSEST;
    if (densest
        && blocks.size() == before
        && (span.length() == read.length() || sampler.isRepetitive())) {
      decideAll(read, loneAnchors(), span, sampling);
    }
    if (densest && (retries == 0 || blocks.size() == before)) {
      return;
    }
    for (int from = covered.nextClearBit(span.from()); from < span.to(); ) {
      int to = freeAround(from, span).to();
      if (to - from >= SHORTEST_SPAN) {
        search(read, new ReadSpan(from, to), sampling.denser(), densest ? retries - 1 : retries);
      }
      from = covered.nextClearBit(to);
    }
  }

  private List<Chain> chains() {
    List<Chain> chains = new ArrayList<>();
    for (boolean reverse : new boolean[] {false, true}) {
      sampler.anchors(reverse, anchors);
      chainer.chain(anchors, reverse, chains);
    }
    return ChainLinker.link(chains);
  }

  private List<Chain> loneAnchors() {
    List<Chain> chains = new ArrayList<>();
    for (boolean reverse : new boolean[] {false, true}) {
      sampler.lastResort(reverse, anchors);
      for (int i = 0; i < anchors.size(); i++) {
        long position = anchors.position(i);
        chains.add(
            new Chain(
                reverse,
                reference.contigAt(position),
                new int[] {anchors.read(i)},
                new long[] {position},
                Chain.ANCHOR));
      }
    }
    return chains;
  }

  private void decideAll(Read read, List<Chain> chains, ReadSpan span, Sampling sampling) {
    for (Contest contest : Contest.among(chains, read.length())) {
      if (contest.isSettled(sampling)) {
        decide(read, contest, span);
      }
    }
  }

  /** The letters of a span around a free one that no block covers. */
  private ReadSpan freeAround(int letter, ReadSpan span) {
    int next = covered.nextSetBit(letter);
    return new ReadSpan(
        Math.max(span.from(), covered.previousSetBit(letter) + 1),
        next < 0 ? span.to() : Math.min(span.to(), next));
  }

  /** Aligns a contest's chain and its close rivals, and keeps the blocks of the best. */
  private void decide(Read read, Contest contest, ReadSpan span) {
    int middle = contest.best.reads()[contest.best.size() / 2];
    int letter = contest.best.reverse() ? read.length() - 1 - middle : middle;
    if (covered.get(letter)) {
      return;
    }
    ReadSpan free = freeAround(letter, span);
    Tools chosen =
        ErrorProbe.isNoisy(ErrorProbe.probes(read, contest.best, noisy.extender))
            ? noisy
            : accurate;
    List<Block> best = blocks(read, contest.best, free, chosen);
    int quality = contest.quality();
    if (!contest.closeRivals().isEmpty()) {
      Loci loci = new Loci(read, chosen.bridger, chosen.extender.scores());
      loci.add(best);
      for (Chain rival : contest.closeRivals()) {
        loci.add(blocks(read, rival, free, chosen));
      }
      best = loci.best();
      quality = Math.min(quality, loci.quality() / (contest.isCrowded() ? 2 : 1));
    }
    for (int i = 0; i < best.size(); i++) {
      Block block = best.get(i);
      // An insertion's letters may well occur elsewhere, but they belong in this CIGAR.
      int from =
          i > 0 && chosen.bridger.flanksInsertion(best.get(i - 1), block)
              ? Math.min(block.readFrom, best.get(i - 1).readTo)
              : block.readFrom;
      ReadSpan letters = ReadSpan.onStrand(block.reverse, from, block.readTo, read.length());
      block.quality = quality;
      block.evidence = contest;
      covered.set(letters.from(), letters.to());
      blocks.add(block);
    }
  }

  private static List<Block> blocks(Read read, Chain chain, ReadSpan free, Tools tools) {
    Chain part = chain.within(free, read.length());
    List<Block> found =
        part.size() == 0 ? new ArrayList<>() : tools.extender.align(read, part, free);
    found.removeIf(block -> block.worth < LEAST_BLOCK * tools.extender.scores().match());
    return found;
  }

  private List<LongAlignment> finish(Read read, Tools tools) {
    int length = read.length();
    AffineScores scores = tools.extender.scores();
    for (Block block : blocks) {
      block.worth = scores.score(block.columns);
    }
    List<Block> parts = tools.bridger.join(read, blocks);
    int least = scores.match() * Math.min(LEAST_PART, length * 2 / 3);
    parts.removeIf(part -> part.worth < least);
    for (int i = 0; i < parts.size(); i++) {
      int from = i == 0 ? 0 : parts.get(i - 1).span(length).to();
      int to = i == parts.size() - 1 ? length : parts.get(i + 1).span(length).from();
      tools.extender.finish(read, parts.get(i), new ReadSpan(from, to));
    }
    parts = tools.bridger.join(read, parts);
    parts.sort(Comparator.comparingInt(part -> -part.worth));
    List<LongAlignment> alignments = new ArrayList<>();
    for (Block part : parts) {
      CigarBuilder columns = shifter.shiftLeft(read.letters(part.reverse), part);
      alignments.add(
          new LongAlignment(
              Trace.clipped(
                  part.contig,
                  part.start,
                  part.reverse,
                  part.readFrom,
                  columns,
                  length - part.readTo),
              scores,
              part.quality));
    }
    return alignments;
  }
}
