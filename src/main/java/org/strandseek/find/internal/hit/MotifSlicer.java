package org.strandseek.find.internal.hit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Hit;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.engine.Slice;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.chunk.Segments;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.search.internal.run.Search;
import org.strandseek.search.internal.run.SliceHits;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Symbols;

/** One thread's search for motifs in the slices of its chunk. */
final class MotifSlicer implements Search.Slicer<Hit> {

  private static final int MOST_CANDIDATES = 1 << 17;

  private final Query query;
  private final int context;
  private final boolean spelled;
  private final Chunk source;
  private final @Nullable Gapless gapless;

  /** What is searched: the source, or its slice without the gaps. */
  private final Chunk chunk;

  private final Slice slice;
  private final @Nullable Frames frames;
  private final Symbols textSymbols;
  private final List<PlanSearch> plans = new ArrayList<>();

  /** Unless {@code spelled}, hits have empty letters and CIGAR, which saves most of their cost. */
  MotifSlicer(CompiledSearch compiled, Chunk chunk, boolean spelled) {
    this.query = compiled.query();
    this.context = compiled.context();
    this.spelled = spelled;
    this.source = chunk;
    this.gapless = query.ignoresGaps() ? new Gapless(chunk) : null;
    this.chunk = gapless == null ? chunk : gapless.chunk();
    this.slice = new Slice(query.symbols());

    this.frames = query.code() == null ? null : new Frames(query.code());
    this.textSymbols = frames == null ? query.symbols() : Symbols.of(Alphabet.DNA, true);
    for (Plan plan : compiled.plans()) {
      plans.add(new PlanSearch(compiled, plan));
    }
  }

  @Override
  public boolean search(int first, int last, SliceHits<Hit> hits) throws InputException {
    if (gapless == null) {
      return searchLetters(first, last, hits);
    }
    gapless.load(first, last, context, textSymbols);
    return searchLetters(gapless.indexOf(first), gapless.indexOf(last), hits);
  }

  private boolean searchLetters(int first, int last, SliceHits<Hit> hits) throws InputException {
    int from = Math.max(0, first - context);
    int to = Math.min(chunk.letterCount(), last + context);
    if (frames == null) {
      slice.set(chunk.letters(), from, to);
      slice.markContext(from, first);
      slice.markContext(last, to);
      checkLetters(from, to);
      for (PlanSearch plan : plans) {
        if (!plan.search(chunk.segments(), first, last, hits)) {
          return false;
        }
      }
      return true;
    }
    checkLetters(from, to);
    for (PlanSearch plan : plans) {
      frames.translate(chunk, from, to, first, last, plan.probes.strand(0));
      slice.set(frames.letters().array(), 0, frames.letters().size());
      frames.markContext(slice);
      if (!plan.search(frames.segments(), 0, Integer.MAX_VALUE, hits)) {
        return false;
      }
    }
    return true;
  }

  private void checkLetters(int from, int to) throws InputException {
    if (query.onPlanes()) {
      BitPlanes planes = slice.planes();
      for (int word = planes.nextWordWithOthers(0);
          word < planes.words();
          word = planes.nextWordWithOthers(word + 1)) {
        chunk.checkLetters(textSymbols, from + 64 * word, Math.min(to, from + 64 * word + 64));
      }
    } else if (textSymbols.alphabet() != Alphabet.TEXT) {
      chunk.checkLetters(textSymbols, from, to);
    }
  }

  /** Makes hits of what one plan finds. */
  private final class PlanSearch implements Resolver.Found {
    private final Probes probes;
    private final Resolver resolver;
    private final HitSpeller speller;
    private @Nullable SliceHits<Hit> taker;

    PlanSearch(CompiledSearch compiled, Plan plan) {
      probes = plan.probes();
      resolver = new Resolver(compiled, plan, slice);
      speller = new HitSpeller(probes.query());
    }

    boolean search(Segments segments, int first, int last, SliceHits<Hit> hits) {
      taker = hits;
      int capacity = hits.isDivisible() ? MOST_CANDIDATES : Integer.MAX_VALUE;
      return resolver.search(segments, first, last, capacity, this);
    }

    @Override
    public boolean accept(int probe, int searched, int start, int end, int errors) {
      int index = frames == null ? searched : frames.parent(searched);
      int from = frames == null ? start : frames.codon(searched, start);
      int to = frames == null ? end : frames.codon(searched, end);
      if (gapless != null) {
        index = gapless.parent(index);
        from = gapless.gappedIndex(from);
        to = gapless.gappedIndex(to - 1) + 1;
      }
      Segment segment = source.segment(index);
      if (segment.circularLength >= 0 && to - from > segment.circularLength) {
        // With its gaps, it is longer than the circle.
        return true;
      }
      SliceHits<Hit> hits = Objects.requireNonNull(taker);
      int motif = probes.motif(probe);
      Strand strand = probes.strand(probe);
      byte[] text = slice.text();
      Hit hit =
          new Hit(
              hits.record(index),
              query.motifs().get(motif),
              motif,
              strand,
              segment.position(from),
              segment.position(to),
              errors,
              spelled ? speller.letters(text, start, end, strand) : "",
              spelled ? speller.cigar(probes, probe, text, start, end, errors) : "",
              spelled && query.flank() > 0
                  ? speller.flanks(
                      text,
                      (frames == null ? chunk.segments() : frames.segments()).get(searched),
                      start,
                      end,
                      strand)
                  : HitSpeller.NO_FLANKS);
      return hits.add(hit);
    }
  }
}
