package org.strandseek.compare.internal.pair;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Failures;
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
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Symbols;

/** Records in one array, a byte a letter and a separator after each. Immutable. */
public final class JoinedRecords {
  /** The most letters in one source. */
  public static final int MAX_LETTERS = 2_000_000_000;

  /** Stands between two records. Text, which may hold any byte, has only one record. */
  private static final byte SEPARATOR = '\n';

  private static final byte[] DNA_FORMS = canonical(Symbols.of(Alphabet.DNA, false));
  private static final byte[] PROTEIN_FORMS = canonical(Symbols.of(Alphabet.PROTEIN, false));

  private final String origin;
  private final Alphabet alphabet;
  private final List<String> names;
  private final byte[] letters;

  /** Where each record begins, and where one more would. */
  private final int[] starts;

  private JoinedRecords(
      String origin, Alphabet alphabet, List<String> names, byte[] letters, int[] starts) {
    this.origin = origin;
    this.alphabet = alphabet;
    this.names = names;
    this.letters = letters;
    this.starts = starts;
  }

  /**
   * One record, without the cost of a reader unless that has a name to give or a letter to refuse.
   */
  public static JoinedRecords of(String name, CharSequence text, Alphabet alphabet) {
    byte[] given = Utf8.encode(text.toString());
    byte[] letters = Arrays.copyOf(given, given.length + 1);
    byte[] forms = alphabet == Alphabet.DNA ? DNA_FORMS : PROTEIN_FORMS;
    if (!name.isEmpty()
        && (alphabet == Alphabet.TEXT || translate(given, 0, given.length, forms, letters, 0))) {
      return new JoinedRecords(
          name, alphabet, List.of(name), letters, new int[] {0, letters.length});
    }
    List<JoinedRecords> result = new ArrayList<>();
    Failures.inMemory(
        () -> result.add(read(Source.literal(name, text), alphabet, Execution.defaults())));
    return result.get(0);
  }

  /** Those of the wanted strands that an alphabet has. */
  public static Strands strandsOf(Alphabet alphabet, Strands wanted) {
    Failures.require(
        alphabet == Alphabet.DNA || wanted != Strands.MINUS, "only DNA has a minus strand");
    return alphabet == Alphabet.DNA ? wanted : Strands.PLUS;
  }

  /** Reads all records of a source. */
  public static JoinedRecords read(Source source, Alphabet alphabet, Execution execution)
      throws IOException {
    Symbols symbols = Symbols.of(alphabet, false);
    byte[] canonical = canonical(symbols);
    List<String> names = new ArrayList<>();
    Longs ends = new Longs();
    // In pieces first: growing one array would need twice the final size at once, and more.
    Deque<byte[]> pieces = new ArrayDeque<>();
    long total = 0;
    Chunk chunk = new Chunk();
    try (ChunkStream chunks =
        new ChunkStream(List.of(source), ChunkReader.Needs.letters(alphabet), execution)) {
      while (chunks.fill(chunk, execution.chunkSize())) {
        int ending =
            chunk.size() == 0 || chunk.segment(chunk.size() - 1).last
                ? chunk.size()
                : chunk.size() - 1;
        byte[] piece = new byte[chunk.letterCount() + ending];
        for (int i = 0; i < chunk.size(); i++) {
          Segment segment = chunk.segment(i);
          if (!translate(
              chunk.letters(), segment.from, segment.to, canonical, piece, segment.from + i)) {
            chunk.checkLetters(symbols, segment.from, segment.to);
          }
          if (segment.last) {
            piece[segment.to + i] = SEPARATOR;
            names.add(chunk.id(segment));
            ends.add(total + segment.to + i + 1);
          }
        }
        pieces.add(piece);
        total += piece.length;
        if (total > MAX_LETTERS) {
          throw new InputException(
              source.name()
                  + ": has more than the limit of "
                  + MAX_LETTERS
                  + " letters; compare it a chromosome at a time");
        }
      }
    }
    byte[] letters = new byte[(int) total];
    for (int at = 0; !pieces.isEmpty(); at += pieces.remove().length) {
      System.arraycopy(pieces.element(), 0, letters, at, pieces.element().length);
    }
    int[] starts = new int[names.size() + 1];
    for (int i = 0; i < ends.size(); i++) {
      starts[i + 1] = (int) ends.get(i);
    }
    return new JoinedRecords(source.name(), alphabet, names, letters, starts);
  }

  /** The form in which each byte is kept; 0 for one that the alphabet lacks. */
  private static byte[] canonical(Symbols symbols) {
    byte[] table = new byte[256];
    for (int value = 0; value < 256; value++) {
      byte letter = (byte) value;
      boolean unknown = symbols.allowedInText(letter) && !symbols.allowedInPattern(letter);
      table[value] =
          unknown
              ? (byte) Character.toUpperCase(value)
              : symbols.allowedInText(letter) ? symbols.fold(letter) : 0;
    }
    return table;
  }

  /** Maps {@code source[from, to)} through a table; false if a byte came out as 0. */
  public static boolean translate(
      byte[] source, int from, int to, byte[] table, byte[] target, int at) {
    int zero = 0;
    for (int i = 0; i < to - from; i++) {
      byte mapped = table[source[from + i] & 0xFF];
      target[at + i] = mapped;
      // Plainly: if (mapped == 0) zero = -1.
      zero |= (mapped & 0xFF) - 1;
    }
    return zero >= 0;
  }

  /** Returns these records with ASCII letters in upper case, so that text ignores case. */
  public JoinedRecords ignoringCase() {
    if (alphabet != Alphabet.TEXT) {
      return this;
    }
    byte[] folded = new byte[letters.length];
    translate(letters, 0, letters.length, canonical(Symbols.of(alphabet, true)), folded, 0);
    return new JoinedRecords(origin, alphabet, names, folded, starts);
  }

  public int size() {
    return names.size();
  }

  public String name(int record) {
    return names.get(record);
  }

  public int length(int record) {
    return starts[record + 1] - starts[record] - 1;
  }

  /** The source's name, for messages. */
  public String origin() {
    return origin;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public Span span(int record) {
    return new Span(letters, starts[record], length(record));
  }

  /** All records, with the separators between them. */
  public Span whole() {
    return new Span(letters, 0, Math.max(0, letters.length - 1));
  }

  /** The record at an index of the spans' array. */
  public int recordAt(int index) {
    int found = Arrays.binarySearch(starts, index);
    return found >= 0 ? found : -found - 2;
  }

  public int start(int record) {
    return starts[record];
  }
}
