package org.strandseek.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.strandseek.io.Execution;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;

/**
 * How far a file has got at some place: the records begun, and the ID and letters so far of the
 * last. A first pass surveys each split; the sums tell each one its record numbers and coordinates.
 */
record Survey(long records, String id, long letters) implements Serializable {
  static final Survey START = new Survey(0, "", 0);

  static Survey of(Split split, Alphabet alphabet, Cluster.Tasks tasks) throws IOException {
    Survey survey = START;
    Chunk chunk = new Chunk();
    Execution execution = tasks.execution();
    try (ChunkStream chunks =
        new ChunkStream(
            List.of(split.source(tasks.storage(), "continued", 0)),
            ChunkReader.Needs.letters(alphabet),
            execution)) {
      while (chunks.fill(chunk, execution.chunkSize())) {
        if (chunk.size() > 0) {
          Segment last = chunk.segment(chunk.size() - 1);
          survey = new Survey(last.number, chunk.id(last), last.position(last.to));
        }
      }
    }
    return survey;
  }

  /** Where the file stands after a split that begins here and has a survey of its own. */
  Survey after(Split split, Survey own) {
    boolean continues = split.from().inRecord();
    if (continues && own.records == 1) {
      return new Survey(records, id, letters + own.letters);
    }
    return new Survey(number(split, own.records), id(split, own.records, own.id), own.letters);
  }

  /** A record's number in the file, from its number in a split that begins here. */
  long number(Split split, long inSplit) {
    return records + inSplit - (split.from().inRecord() ? 1 : 0);
  }

  /** A record without an ID is named by its number, which the split's reader could not know. */
  String id(Split split, long inSplit, String found) {
    boolean continued = inSplit == 1 && split.from().inRecord();
    return !continued && found.equals("unnamed_" + inSplit)
        ? "unnamed_" + number(split, inSplit)
        : found;
  }
}
