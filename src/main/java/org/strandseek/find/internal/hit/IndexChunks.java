package org.strandseek.find.internal.hit;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Algorithm;
import org.strandseek.find.internal.query.Pieces;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.find.internal.query.Query;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Longs;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.io.internal.chunk.BlockReader;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkSource;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;

/**
 * The text of an index file, cut down to where hits can be. The probes' pieces are looked up, and
 * only the stretches around their occurrences become chunks, which are then searched as any others.
 */
public final class IndexChunks implements ChunkSource {
  /** A look-up's candidate costs about as much as scanning this many letters. */
  private static final int LETTERS_PER_CANDIDATE = 400;

  private final Source source;
  private final Reference reference;
  private final Topology topology;
  private final int context;

  /** How far a hit's start can be from the candidate that its piece gave. */
  private final int slack;

  /** The positions at which probes would start, ascending. */
  private final Longs candidates;

  private int next;
  private int contig;
  private long covered;

  private IndexChunks(
      Source source, Reference reference, CompiledSearch compiled, Longs candidates) {
    this.source = source;
    this.reference = reference;
    this.topology = compiled.query().topology();
    this.context = compiled.context();
    this.slack = compiled.query().indels() ? compiled.query().k() : 0;
    this.candidates = candidates;
  }

  /** Opens any source: an index file by look-up where that is cheaper than reading all of it. */
  static ChunkSource open(
      Source source, CompiledSearch compiled, ChunkReader.Needs needs, Execution execution)
      throws IOException {
    Query query = compiled.query();
    if (needs.alphabet() != Alphabet.DNA || !IndexFile.isIndex(source)) {
      return BlockReader.over(new ChunkReader(source, needs, execution), execution);
    }
    SeedIndex index = IndexFile.open(source, false, execution);
    boolean canLookUp = query.onPlanes() && query.algorithm() == Algorithm.AUTO;
    Longs candidates = canLookUp ? lookUp(index, compiled) : null;
    return candidates == null
        ? new ChunkReader(source, new ContigReader(index.reference()), needs)
        : new IndexChunks(source, index.reference(), compiled, candidates);
  }

  /** Null if there are too many. */
  public static @Nullable Longs lookUp(SeedIndex index, CompiledSearch compiled) {
    Probes probes = compiled.plans().get(0).probes();
    Pieces pieces = new Pieces(compiled.query(), probes);
    long most = index.reference().length() / (LETTERS_PER_CANDIDATE + 2L * compiled.context());
    Longs candidates = new Longs();
    for (int probe = 0; probe < probes.count(); probe++) {
      int[] borders = pieces.borders(probe);
      for (int piece = 0; piece + 1 < borders.length; piece++) {
        // Plain letters match only bases, and only bases are in the index.
        int from = longestPlainRun(probes.letters(), borders[piece], borders[piece + 1]);
        int length = plainLength(probes.letters(), from, borders[piece + 1]);
        for (int phase = 0; phase < SeedIndex.STRIDE; phase++) {
          int seed = Math.min(index.depth(), length - phase);
          long range =
              seed < 1 ? -1 : index.find(Dna.pack(probes.letters(), from + phase, seed), seed);
          if (candidates.size() + SeedIndex.count(range) > most) {
            return null;
          }
          int offset = from + phase - probes.from(probe) + probes.head(probe);
          for (long i = 0; i < SeedIndex.count(range); i++) {
            candidates.add(index.position(SeedIndex.first(range) + i) - offset);
          }
        }
      }
    }
    candidates.sort();
    return candidates;
  }

  private static int longestPlainRun(byte[] letters, int from, int to) {
    int best = from;
    for (int at = from, longest = 0; at < to; at++) {
      int length = plainLength(letters, at, to);
      if (length > longest) {
        best = at;
        longest = length;
      }
      at += length;
    }
    return best;
  }

  private static int plainLength(byte[] letters, int from, int to) {
    int at = from;
    while (at < to && Dna.id(letters[at]) != Dna.OTHER) {
      at++;
    }
    return at - from;
  }

  @Override
  public void fill(Chunk chunk, int weight) throws IOException {
    chunk.clear(source);
    while (contig < reference.contigs().size() && chunk.weight() < weight) {
      Contig current = reference.contigs().get(contig);
      // No look-up finds a piece that lies across the origin, so a circle's tail is always read.
      long tail = isCircular(current) ? current.end() - context : current.end();
      while (next < candidates.size() && candidates.get(next) + slack < covered) {
        next++;
      }
      long nearest = next == candidates.size() ? tail : candidates.get(next) - slack;
      long from = Math.max(covered, Math.min(tail, nearest));
      long to = from;
      // Stretches whose contexts would overlap become one.
      for (int i = next;
          i < candidates.size() && candidates.get(i) <= to + 2L * context && to - from < weight;
          i++) {
        to = Math.max(to, candidates.get(i) + slack + 1);
      }
      add(chunk, from, to < tail ? to : current.end());
    }
    if (contig == reference.contigs().size()) {
      chunk.endSource();
    }
  }

  private boolean isCircular(Contig contig) {
    return topology == Topology.CIRCULAR || (topology == Topology.AS_DECLARED && contig.circular());
  }

  /** Adds a segment that owns {@code [from, to)}. A contig's last one reaches its end, if empty. */
  private void add(Chunk chunk, long from, long to) {
    Contig current = reference.contigs().get(contig);
    long wrap = isCircular(current) ? Math.min(context, 2L * current.length()) : 0;
    long first = from == to ? from : Math.max(current.start() - wrap, from - context);
    long last = Math.min(current.end() + wrap, to + context);
    Segment segment =
        chunk.addSegment(
            current.name(), contig + 1L, first - current.start(), (int) (last - first));
    for (long at = first, step; at < last; at += step) {
      long inside = current.start() + Math.floorMod(at - current.start(), current.length());
      step = Math.min(last - at, current.end() - inside);
      reference.decode(inside, inside + step, chunk.letters(), segment.from + (int) (at - first));
    }
    segment.circularLength = isCircular(current) ? current.length() : -1;
    segment.ownFrom = segment.from + (int) (from - first);
    segment.ownTo = segment.from + (int) (to - first);
    segment.last = to == current.end();
    covered = to;
    contig += segment.last ? 1 : 0;
  }

  @Override
  public void close() {}
}
