package org.strandseek.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;
import org.strandseek.testing.Texts;

/** Reads a source into strings, by way of chunks. */
final class Reading {
  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

  /** Each record as ID=letters. */
  List<String> records(Source source, int chunkSize) throws IOException {
    List<String> records = new ArrayList<>();
    Chunk chunk = new Chunk();
    Symbols symbols = Symbols.of(Alphabet.DNA, true);
    StringBuilder letters = new StringBuilder();
    try (ChunkStream chunks =
        new ChunkStream(
            List.of(source),
            new ChunkReader.Needs(Alphabet.DNA, Topology.AS_DECLARED, 5, false),
            Execution.defaults().withWarnings(warnings::add))) {
      while (chunks.fill(chunk, chunkSize)) {
        chunk.checkLetters(symbols, 0, chunk.letterCount());
        for (int i = 0; i < chunk.size(); i++) {
          Segment segment = chunk.segment(i);
          letters.append(
              new String(
                  chunk.letters(), segment.ownFrom, segment.ownTo - segment.ownFrom, ISO_8859_1));
          if (segment.last) {
            records.add(chunk.id(segment) + "=" + letters);
            letters.setLength(0);
          }
        }
      }
    }
    return records;
  }

  List<String> records(Path file) throws IOException {
    return records(Source.of(file), 1000);
  }

  /** Reads content whole, and again a few bytes at a time into tiny chunks; both must agree. */
  List<String> records(byte[] content) throws IOException {
    List<String> whole = records(Texts.source(content), 1 << 19);
    InputStream trickle =
        new ByteArrayInputStream(content) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, 1 + pos % 5));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(new Reading().records(Source.of("in", trickle), 3)).isEqualTo(whole);
    return whole;
  }

  List<String> records(String content) throws IOException {
    return records(content.getBytes(ISO_8859_1));
  }

  void refuses(byte[] content, String... phrases) {
    assertThatThrownBy(() -> records(content))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in")
        .hasMessageContainingAll(phrases);
  }

  void refuses(String content, String... phrases) {
    refuses(content.getBytes(ISO_8859_1), phrases);
  }
}
