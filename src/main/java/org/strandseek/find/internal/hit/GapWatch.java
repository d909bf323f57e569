package org.strandseek.find.internal.hit;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strandseek.find.internal.query.Query;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkSource;
import org.strandseek.seq.Alphabet;

/** Notices that a source of one run is an alignment, which may be why nothing is found in it. */
public final class GapWatch {
  /** An alignment shows its gaps early, and looking at all of a genome would slow the search. */
  private static final int LETTERS = 1 << 16;

  private final Query query;
  private volatile @Nullable Source gapped;

  public GapWatch(Query query) {
    this.query = query;
  }

  public ChunkSource watch(ChunkSource chunks) {
    if (query.ignoresGaps() || query.textAlphabet() == Alphabet.TEXT) {
      return chunks;
    }
    return new ChunkSource() {
      private int left = LETTERS;

      @Override
      public void fill(Chunk chunk, int weight) throws IOException {
        chunks.fill(chunk, weight);
        if (left == 0 || gapped != null) {
          return;
        }
        chunk.complete();
        byte[] letters = chunk.letters();
        int count = Math.min(left, chunk.letterCount());
        left -= count;
        for (int i = 0; i < count; i++) {
          // Not '.', which is an uncalled base in some reads.
          if (letters[i] == '-') {
            gapped = chunk.source();
            return;
          }
        }
      }

      @Override
      public void close() throws IOException {
        chunks.close();
      }
    };
  }

  /** For a run that found nothing. */
  public void explain(Consumer<String> warnings) {
    Source source = gapped;
    if (source != null) {
      warnings.accept(
          "nothing was found, and "
              + source.name()
              + " has alignment gaps, which match nothing; --ignore-gaps reads across them");
    }
  }
}
