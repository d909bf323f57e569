package org.strandseek.find.internal.hit;

import org.strandseek.find.internal.engine.Slice;
import org.strandseek.find.internal.query.GeneticCode;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Longs;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.chunk.Segments;
import org.strandseek.seq.Strand;

/**
 * The three reading frames of one strand of a slice, as protein segments. Those of the minus strand
 * also stand in forward order, so that everything after sees them as it sees minus-strand DNA.
 */
final class Frames {
  private final GeneticCode code;
  private final Bytes letters = new Bytes();
  private final Segments segments = new Segments();

  // For each frame: its segment in the chunk, and the index there of its first codon.
  private final Longs parents = new Longs();
  private final Longs firstCodons = new Longs();

  Frames(GeneticCode code) {
    this.code = code;
  }

  /**
   * Translates {@code [from, to)} of a chunk; a frame owns the codons that start in the own range.
   */
  void translate(Chunk chunk, int from, int to, int ownFrom, int ownTo, Strand strand) {
    letters.clear();
    segments.clear();
    parents.clear();
    firstCodons.clear();
    for (int index = chunk.segments().indexAt(from);
        index < chunk.size() && chunk.segment(index).from < to;
        index++) {
      Segment dna = chunk.segment(index);
      int start = Math.max(from, dna.from);
      int end = Math.min(to, dna.to);
      for (int first = start; first < start + 3 && first + 3 <= end; first++) {
        int codons = (end - first) / 3;
        byte[] protein = letters.reserve(codons);
        Segment frame = segments.add();
        frame.from = letters.size();
        frame.to = frame.from + codons;
        for (int i = 0; i < codons; i++) {
          protein[frame.from + i] = code.translate(chunk.letters(), first + 3 * i, strand);
        }
        letters.setSize(frame.to);
        frame.ownFrom = frame.from + Math.floorDiv(Math.max(ownFrom, dna.ownFrom) - first + 2, 3);
        frame.ownTo = frame.from + Math.floorDiv(Math.min(ownTo, dna.ownTo) - first + 2, 3);
        frame.circularLength = Math.floorDiv(dna.circularLength, 3);
        parents.add(index);
        firstCodons.add(first);
      }
    }
  }

  Bytes letters() {
    return letters;
  }

  Segments segments() {
    return segments;
  }

  /** The index of the chunk's segment that a frame came from. */
  int parent(int frame) {
    return (int) parents.get(frame);
  }

  /** The index in the chunk at which the codon of an amino acid begins. */
  int codon(int frame, int index) {
    return (int) firstCodons.get(frame) + 3 * (index - segments.get(frame).from);
  }

  /** Marks what the first and the last record's frames do not own; only those records are cut. */
  void markContext(Slice slice) {
    for (int i = 0; i < segments.size(); i++) {
      if (i < 3 || i >= segments.size() - 3) {
        Segment frame = segments.get(i);
        slice.markContext(frame.from, Math.min(frame.ownFrom, frame.to));
        slice.markContext(Math.max(frame.ownTo, frame.from), frame.to);
      }
    }
  }
}
