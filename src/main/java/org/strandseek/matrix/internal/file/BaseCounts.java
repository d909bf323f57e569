package org.strandseek.matrix.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.strandseek.index.internal.ContigReader;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** How much there is of A, C, G and T, by a file of frequencies or in sequences. */
public final class BaseCounts {
  private static final int HEAD = 4096;

  private BaseCounts() {}

  /** From a background file of the MEME suite or a sequence file, told apart by their content. */
  public static double[] read(Source source, Execution execution) throws IOException {
    if (IndexFile.isIndex(source)) {
      return count(List.of(source), execution);
    }
    try (InputStream in = new BufferedInputStream(Codec.open(source, execution))) {
      in.mark(HEAD);
      String head = new String(in.readNBytes(HEAD), ISO_8859_1);
      in.reset();
      Source content = Source.of(source.name(), in);
      return listsFrequencies(head)
          ? readFrequencies(content, execution)
          : count(List.of(content), execution);
    }
  }

  /** Without zeros and high bytes, the ASCII of any encoding is left. */
  private static boolean listsFrequencies(String head) {
    for (String text : head.replaceAll("[^\\x01-\\x7F]", "").lines().toList()) {
      Line line = new Line("", 0, text);
      if (!line.isBlank() && !line.isComment()) {
        return line.base(0) != Dna.OTHER && line.isNumber(1);
      }
    }
    return false;
  }

  /** The longer words of a higher order's model say nothing more about single bases. */
  private static double[] readFrequencies(Source source, Execution execution) throws IOException {
    double[] frequencies = new double[4];
    int seen = 0;
    try (ByteInput input = Sniffer.openText(source, execution)) {
      Lines lines = new Lines(source.name(), input);
      for (Line line = lines.next(); line != null; line = lines.next()) {
        for (int i = 0; i < line.size() && !line.word(i).startsWith("#"); i += 2) {
          double frequency = line.number(line.word(i + 1));
          int base = line.base(i);
          if (base != Dna.OTHER && (seen & 1 << base) == 0) {
            seen |= 1 << base;
            frequencies[base] = frequency;
          } else if (!line.word(i).matches("(?i)[ACGTU]{2,}")) {
            throw line.error("expected each base once, found " + Utf8.quote(line.word(i)));
          }
        }
      }
    }
    if (seen != Dna.ALL_BASES) {
      char missing = (char) Dna.letter(Integer.numberOfTrailingZeros(~seen));
      throw new InputException(source.name() + ": has no frequency for " + missing);
    }
    return frequencies;
  }

  /** The bases in sequence files or indexes, in either case. */
  public static double[] count(List<Source> sources, Execution execution) throws IOException {
    Symbols symbols = Symbols.of(Alphabet.DNA, true);
    double[] counts = new double[Dna.OTHER + 1];
    ChunkReader.Needs needs = ChunkReader.Needs.letters(Alphabet.DNA);
    Chunk chunk = new Chunk();
    try (ChunkStream chunks =
        new ChunkStream(sources, source -> ContigReader.open(source, needs, execution))) {
      while (chunks.fill(chunk, execution.chunkSize())) {
        int[] letters = histogram(chunk.letters(), chunk.letterCount());
        for (int letter = 0; letter < letters.length; letter++) {
          if (letters[letter] > 0 && !symbols.allowedInText((byte) letter)) {
            chunk.checkLetters(symbols, 0, chunk.letterCount());
          }
          counts[Dna.id((byte) letter)] += letters[letter];
        }
      }
    }
    return new double[] {counts[0], counts[1], counts[2], counts[3]};
  }

  private static int[] histogram(byte[] letters, int length) {
    int[] counts = new int[256];
    for (int i = 0; i < length; i++) {
      counts[letters[i] & 0xFF]++;
    }
    return counts;
  }
}
