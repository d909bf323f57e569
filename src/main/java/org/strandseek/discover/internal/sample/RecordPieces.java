package org.strandseek.discover.internal.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.strandseek.find.RecordInfo;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Symbols;

/** Streams the records of sequence or index files, piece by piece, with their letters checked. */
public final class RecordPieces {
  /** Takes each piece; its letters are valid only during the call. */
  interface Visitor {
    void visit(RecordInfo record, Segment piece, byte[] letters) throws IOException;
  }

  private RecordPieces() {}

  /** All records, whole. */
  public static List<Member> readAll(List<Source> sources, Execution execution) throws IOException {
    List<Member> members = new ArrayList<>();
    Bytes whole = new Bytes();
    stream(
        sources,
        execution,
        (record, piece, letters) -> {
          whole.add(letters, piece.ownFrom, piece.ownTo);
          if (piece.last) {
            members.add(new Member(record, 0, Strand.PLUS, whole.toArray()));
            whole.clear();
          }
        });
    return members;
  }

  static void stream(List<Source> sources, Execution execution, Visitor visitor)
      throws IOException {
    ChunkReader.Needs needs = ChunkReader.Needs.letters(Alphabet.DNA);
    Symbols symbols = Symbols.of(Alphabet.DNA, true);
    try (ChunkStream chunks =
        new ChunkStream(sources, source -> ContigReader.open(source, needs, execution))) {
      for (Chunk chunk = new Chunk(); chunks.fill(chunk, execution.chunkSize()); ) {
        for (int i = 0; i < chunk.size(); i++) {
          Segment piece = chunk.segment(i);
          chunk.checkLetters(symbols, piece.ownFrom, piece.ownTo);
          RecordInfo record =
              new RecordInfo(chunk.source(), piece.number, chunk.id(piece), OptionalLong.empty());
          visitor.visit(record, piece, chunk.letters());
        }
      }
    }
  }
}
