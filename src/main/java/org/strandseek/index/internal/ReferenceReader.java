package org.strandseek.index.internal;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Packs a sequence file into a {@link Reference}, refusing what SAM could not describe. */
public final class ReferenceReader {
  private static final String NOT_IN_NAMES = "\\,\"'`()[]{}<>";

  private final Execution execution;
  private final Symbols symbols = Symbols.of(Alphabet.DNA, true);
  private final List<Contig> contigs = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Longs words = new Longs();
  private final Longs runs = new Longs();
  private final MessageDigest md5;
  private long contigStart;
  private long length;
  private long word;

  private ReferenceReader(Execution execution) {
    this.execution = execution;
    try {
      md5 = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no MD5", e);
    }
    words.add(0);
  }

  public static Reference read(Source source, Execution execution) throws IOException {
    ReferenceReader reader = new ReferenceReader(execution);
    Chunk chunk = new Chunk();
    try (ChunkStream chunks =
        new ChunkStream(List.of(source), ChunkReader.Needs.letters(Alphabet.DNA), execution)) {
      while (chunks.fill(chunk, execution.chunkSize())) {
        for (int i = 0; i < chunk.size(); i++) {
          reader.add(chunk, chunk.segment(i));
        }
      }
    }
    if (reader.contigs.isEmpty()) {
      throw new InputException(source.name() + ": the reference has no sequence");
    }
    reader.words.add(reader.word << (-2 * reader.length));
    reader.words.add(0);
    return new Reference(reader.contigs, region(reader.words), region(reader.runs));
  }

  private static Region region(Longs values) {
    Region region = Region.allocate(8L * values.size());
    for (int i = 0; i < values.size(); i++) {
      region.setLong(i, values.get(i));
    }
    return region;
  }

  private void add(Chunk chunk, Segment segment) throws InputException {
    byte[] letters = chunk.letters();
    for (int i = segment.from; i < segment.to; i++) {
      byte letter = letters[i] >= 'a' ? (byte) (letters[i] - 0x20) : letters[i];
      int id = Dna.id(letter);
      if (id == Dna.OTHER || letter == 'U') {
        chunk.checkLetters(symbols, i, i + 1);
        addToRuns(letter);
      }
      letters[i] = letter;
      word = word << 2 | (id & 3);
      if ((++length & 31) == 0) {
        words.add(word);
      }
    }
    md5.update(letters, segment.from, segment.to - segment.from);
    if (length - contigStart > Integer.MAX_VALUE) {
      throw new InputException(
          chunk.place(segment)
              + ": is longer than the "
              + Integer.MAX_VALUE
              + " bases that SAM allows a contig; split it");
    }
    if (length > Reference.MOST_BASES) {
      throw new InputException(
          chunk.place(segment)
              + ": takes the reference over the limit of "
              + Reference.MOST_BASES
              + " bases");
    }
    if (segment.last) {
      endContig(chunk, segment);
    }
  }

  private void addToRuns(byte letter) {
    long endingHere = length << 8 | letter;
    if (runs.size() == 0 || runs.get(runs.size() - 1) != endingHere) {
      runs.add(length);
      runs.add(0);
    }
    runs.set(runs.size() - 1, endingHere + (1 << 8));
  }

  private void endContig(Chunk chunk, Segment segment) throws InputException {
    if (length == contigStart) {
      execution.warnings().accept(chunk.place(segment) + ": is empty and is skipped");
      return;
    }
    String name = chunk.id(segment);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < '!'
          || c > '~'
          || NOT_IN_NAMES.indexOf(c) >= 0
          || (i == 0 && (c == '*' || c == '='))) {
        throw new InputException(
            chunk.place(segment)
                + ": SAM does not allow "
                + Utf8.quote(String.valueOf(c))
                + " at that place in a contig's name; rename it");
      }
    }
    if (!names.add(name)) {
      throw new InputException(
          chunk.place(segment) + ": an earlier contig has the same name; rename one");
    }
    contigs.add(
        new Contig(
            name,
            contigStart,
            (int) (length - contigStart),
            HexFormat.of().formatHex(md5.digest())));
    contigStart = length;
  }
}
