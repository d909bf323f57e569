package org.strandseek.find.internal.amplicon;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.Hit;
import org.strandseek.find.internal.hit.CompiledSearch;
import org.strandseek.find.internal.hit.MotifSearch;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.search.internal.run.ChunkSearch;
import org.strandseek.seq.Strand;

/** The sites of some oligos in one thread's chunk, up to a product's length beyond what it owns. */
final class SiteTable {
  private final Chunk chunk;
  private final ChunkSearch<Hit> search;
  private final SiteList none = new SiteList();

  /** At twice the oligo's number, plus one on the minus strand. */
  private final @Nullable SiteList[] lists;

  private final BitSet bound = new BitSet();
  private final int[] owned;

  SiteTable(CompiledSearch oligos, Chunk chunk) {
    this.chunk = chunk;
    this.search = new ChunkSearch<>(MotifSearch.unspelled(oligos), chunk);
    this.owned = new int[oligos.query().motifs().size()];
    this.lists = new SiteList[2 * owned.length];
  }

  /** Searches the chunk's present content. */
  void load() throws InputException {
    for (int oligo : bound()) {
      sites(oligo, Strand.PLUS).clear();
      sites(oligo, Strand.MINUS).clear();
      owned[oligo] = 0;
    }
    bound.clear();
    int index = 0;
    for (search.begin(); !search.isDone(); ) {
      for (Hit hit : search.next()) {
        while (chunk.segment(index).number != hit.record().number()) {
          index++;
        }
        add(hit, chunk.segment(index));
      }
    }
  }

  private void add(Hit hit, Segment segment) {
    int slot = slot(hit.motifIndex(), hit.strand());
    SiteList list = lists[slot];
    if (list == null) {
      list = new SiteList();
      lists[slot] = list;
    }
    int start = segment.from + (int) (hit.start() - segment.origin);
    list.add(start, (int) (hit.end() - hit.start()), hit.errors());
    bound.set(hit.motifIndex());
    owned[hit.motifIndex()] += start < segment.ownTo ? 1 : 0;
  }

  static int slot(int oligo, Strand strand) {
    return 2 * oligo + (strand == Strand.PLUS ? 0 : 1);
  }

  /** The oligos that have a site, ascending. */
  int[] bound() {
    int[] oligos = new int[bound.cardinality()];
    for (int i = 0, oligo = -1; i < oligos.length; i++) {
      oligo = bound.nextSetBit(oligo + 1);
      oligos[i] = oligo;
    }
    return oligos;
  }

  SiteList sites(int oligo, Strand strand) {
    SiteList list = lists[slot(oligo, strand)];
    return list == null ? none : list;
  }

  /** How many of an oligo's sites, on both strands, belong to this chunk and to no other. */
  int owned(int oligo) {
    return owned[oligo];
  }
}
