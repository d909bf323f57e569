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
import org.strandseek.io.Topology;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Packs a sequence file into a {@link Reference}, refusing what SAM could not describe. */
public final class ReferenceReader {
  /** SAM forbids these in a contig's name, but published genomes have them and tools cope. */
  private static final String DISCOURAGED = "\\,\"'`()[]{}<>";

  private static final ChunkReader.Needs NEEDS =
      new ChunkReader.Needs(Alphabet.DNA, Topology.AS_DECLARED, 0, false);

  private final Execution execution;
  private final Symbols symbols = Symbols.of(Alphabet.DNA, true);
  private final List<Contig> contigs = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Longs words = new Longs();
  private final Longs others = new Longs();
  private final Longs uracil = new Longs();
  private final MessageDigest md5;
  private long contigStart;
  private long length;
  private long word;
  private boolean warnedOfName;

  /** Which of T and U came last. */
  private byte thymine = 'T';

  private ReferenceReader(Execution execution) {
    this.execution = execution;
    try {
      md5 = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no MD5", e);
    }
    words.add(0);
  }

  /** Reads a sequence file, or the contigs of an index file. */
  public static Reference read(Source source, Execution execution) throws IOException {
    ReferenceReader reader = new ReferenceReader(execution);
    Chunk chunk = new Chunk();
    try (ChunkStream chunks =
        new ChunkStream(List.of(source), file -> ContigReader.open(file, NEEDS, execution))) {
      while (chunks.fill(chunk, execution.chunkSize())) {
        for (int i = 0; i < chunk.size(); i++) {
          reader.add(chunk, chunk.segment(i));
        }
      }
    }
    if (reader.contigs.isEmpty()) {
      throw new InputException(source.name() + ": the reference has no sequence");
    }
    if (reader.thymine == 'U') {
      reader.switchThymine((byte) 'T');
    }
    reader.words.add(reader.word << (-2 * reader.length));
    reader.words.add(0);
    return new Reference(
        reader.contigs,
        Region.of(reader.words),
        new Runs(Region.of(reader.others)),
        new Runs(Region.of(reader.uracil)));
  }

  private void add(Chunk chunk, Segment segment) throws InputException {
    byte[] letters = chunk.letters();
    for (int i = segment.from; i < segment.to; i++) {
      byte letter = letters[i] >= 'a' ? (byte) (letters[i] - 0x20) : letters[i];
      int id = Dna.id(letter);
      if (id == Dna.OTHER) {
        chunk.checkLetters(symbols, i, i + 1);
        addOther(letter);
      } else if (letter == 'T' + 'U' - thymine) {
        switchThymine(letter);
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

  private void addOther(byte letter) {
    long endingHere = length << 8 | letter;
    if (others.size() == 0 || others.get(others.size() - 1) != endingHere) {
      others.add(length);
      others.add(0);
    }
    others.set(others.size() - 1, endingHere + (1 << 8));
  }

  /** A stretch of RNA begins at a U and ends at the next T, or with the reference. */
  private void switchThymine(byte letter) {
    uracil.add(letter == 'U' ? length : length << 8 | 'U');
    thymine = letter;
  }

  private void endContig(Chunk chunk, Segment segment) throws InputException {
    if (length == contigStart) {
      execution.warnings().accept(chunk.place(segment) + ": is empty and is skipped");
      return;
    }
    String name = chunk.id(segment);
    checkName(name, chunk, segment);
    if (!names.add(name)) {
      throw new InputException(
          chunk.place(segment) + ": an earlier contig has the same name; rename one");
    }
    contigs.add(
        new Contig(
            name,
            contigStart,
            (int) (length - contigStart),
            HexFormat.of().formatHex(md5.digest()),
            segment.circularLength > 0));
    contigStart = length;
  }

  private void checkName(String name, Chunk chunk, Segment segment) throws InputException {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < '!' || c > '~' || (i == 0 && (c == '*' || c == '='))) {
        throw new InputException(
            chunk.place(segment)
                + ": SAM does not allow "
                + Utf8.quote(String.valueOf(c))
                + " at that place in a contig's name; rename it");
      }
      if (!warnedOfName && DISCOURAGED.indexOf(c) >= 0) {
        warnedOfName = true;
        execution
            .warnings()
            .accept(
                chunk.place(segment)
                    + ": SAM does not allow "
                    + Utf8.quote(String.valueOf(c))
                    + " in a contig's name; such names are kept, but Picard and GATK refuse them");
      }
    }
  }
}
