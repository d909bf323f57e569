package org.strandseek.find.internal.hit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Hit;
import org.strandseek.find.RecordInfo;
import org.strandseek.find.internal.engine.Plan;
import org.strandseek.find.internal.engine.Slice;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.search.internal.plane.BitPlanes;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Symbols;

/**
 * One thread's search of a chunk, slice by slice. Hits come in portions of bounded size, however
 * dense they are: a slice that has too many is searched again in smaller parts.
 */
public final class ChunkSearch {
  /** A slice's planes, 32 KB each, and its letters stay within the level-2 cache. */
  private static final int SLICE = 1 << 18;

  /** About the bytes of hits in a portion, and again in a slice. */
  static final int PORTION = 1 << 21;

  private static final int MOST_CANDIDATES = 1 << 17;

  private static final Comparator<Hit> ROW_ORDER =
      (a, b) -> {
        int order = Long.compare(a.record().number(), b.record().number());
        order = order != 0 ? order : Long.compare(a.start(), b.start());
        order = order != 0 ? order : Long.compare(a.end(), b.end());
        order = order != 0 ? order : Integer.compare(a.motifIndex(), b.motifIndex());
        return order != 0 ? order : a.strand().compareTo(b.strand());
      };

  private final Query query;
  private final List<Plan> plans;
  private final int context;
  private final boolean spelled;
  private final Chunk chunk;
  private final Slice slice;
  private final HitSpeller speller;
  private final @Nullable Frames frames;
  private final Symbols textSymbols;
  private final List<Resolver> resolvers = new ArrayList<>();
  private final List<Hit> hits = new ArrayList<>();
  private @Nullable RecordInfo[] records = new RecordInfo[0];
  private int cursor;
  private int step;
  private long weight;
  private long sliceWeight;
  private long sliceCapacity;

  /** Unless {@code spelled}, hits have empty letters and CIGAR, which saves most of their cost. */
  public ChunkSearch(CompiledSearch compiled, Chunk chunk, boolean spelled) {
    this.query = compiled.query();
    this.plans = compiled.plans();
    this.context = compiled.context();
    this.spelled = spelled;
    this.chunk = chunk;
    this.slice = new Slice(query.symbols());
    this.speller = new HitSpeller(query);
    this.frames = query.code() == null ? null : new Frames(query.code());
    this.textSymbols = frames == null ? query.symbols() : Symbols.of(Alphabet.DNA, true);
    this.step = longestStep();
    for (Plan plan : plans) {
      resolvers.add(
          new Resolver(
              compiled,
              plan,
              slice,
              (probe, segment, start, end, errors) ->
                  add(plan.probes(), probe, segment, start, end, errors)));
    }
  }

  private int longestStep() {
    return Math.max(SLICE, 8 * context);
  }

  /** Starts on the chunk's present content. */
  public void begin() {
    cursor = 0;
    if (records.length < chunk.size()) {
      records = new RecordInfo[2 * chunk.size()];
    }
    Arrays.fill(records, 0, chunk.size(), null);
  }

  public boolean isDone() {
    return cursor == chunk.letterCount();
  }

  /** How many of the chunk's letters have been searched. */
  int progress() {
    return cursor;
  }

  /** About the bytes that the last portion takes. */
  long weight() {
    return weight;
  }

  /** The next portion of hits, in row order. The list is reused. */
  public List<Hit> next() throws InputException {
    hits.clear();
    weight = 0;
    while (!isDone() && weight < PORTION) {
      int left = chunk.letterCount() - cursor;
      int last = cursor + (left < step + step / 8 ? left : step);
      int before = hits.size();
      if (search(cursor, last)) {
        hits.subList(before, hits.size()).sort(ROW_ORDER);
        weight += sliceWeight;
        cursor = last;
        step = sliceWeight < PORTION / 4 ? Math.min(longestStep(), step + step / 2 + 1) : step;
      } else {
        hits.subList(before, hits.size()).clear();
        step = Math.max(1, (last - cursor) / 4);
      }
    }
    return hits;
  }

  private boolean search(int first, int last) throws InputException {
    int from = Math.max(0, first - context);
    int to = Math.min(chunk.letterCount(), last + context);
    // One position cannot be divided, so it may take what it needs.
    boolean divisible = last - first > 1;
    int capacity = divisible ? MOST_CANDIDATES : Integer.MAX_VALUE;
    sliceCapacity = divisible ? PORTION : Long.MAX_VALUE;
    sliceWeight = 0;
    if (frames == null) {
      slice.set(chunk.letters(), from, to);
      checkLetters(from, to);
      return resolvers.get(0).search(chunk.segments(), first, last, capacity);
    }
    checkLetters(from, to);
    for (int i = 0; i < plans.size(); i++) {
      frames.translate(chunk, from, to, first, last, plans.get(i).probes().strand(0));
      slice.set(frames.letters().array(), 0, frames.letters().size());
      if (!resolvers.get(i).search(frames.segments(), 0, Integer.MAX_VALUE, capacity)) {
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

  private boolean add(Probes probes, int probe, int searched, int start, int end, int errors) {
    int index = frames == null ? searched : frames.parent(searched);
    Segment segment = chunk.segment(index);
    Segment searchedSegment = frames == null ? segment : frames.segments().get(searched);
    Strand strand = probes.strand(probe);
    byte[] text = slice.text();
    Hit hit =
        new Hit(
            record(index),
            query.motifs().get(probes.motif(probe)),
            probes.motif(probe),
            strand,
            segment.position(frames == null ? start : frames.codon(searched, start)),
            segment.position(frames == null ? end : frames.codon(searched, end)),
            errors,
            spelled ? speller.letters(text, start, end, strand) : "",
            spelled ? speller.cigar(probes, probe, text, start, end, errors) : "",
            spelled
                ? speller.flanks(text, searchedSegment, start, end, strand)
                : HitSpeller.NO_FLANKS);
    hits.add(hit);
    sliceWeight += BestHits.weight(hit);
    return sliceWeight <= sliceCapacity;
  }

  private RecordInfo record(int index) {
    RecordInfo record = records[index];
    if (record == null) {
      Segment segment = chunk.segment(index);
      OptionalLong circle =
          segment.circularLength < 0
              ? OptionalLong.empty()
              : OptionalLong.of(segment.circularLength);
      record = new RecordInfo(chunk.source(), segment.number, chunk.id(segment), circle);
      records[index] = record;
    }
    return record;
  }
}
