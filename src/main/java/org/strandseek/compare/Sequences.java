package org.strandseek.compare;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.strandseek.edit.internal.Span;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Longs;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.ChunkStream;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/**
 * Records held in memory, at a byte a letter, each as a line. DNA and protein are kept in upper
 * case, with T for DNA's U. Immutable.
 */
public final class Sequences {
  /** The most letters in one source. */
  public static final int MAX_LETTERS = 2_000_000_000;

  /** Stands between two records. Text, which may hold any byte, has only one record. */
  private static final byte SEPARATOR = '\n';

  private final String origin;
  private final Alphabet alphabet;
  private final List<String> names;
  private final byte[] letters;

  /** Where each record begins, and where one more would. */
  private final int[] starts;

  private Sequences(
      String origin, Alphabet alphabet, List<String> names, byte[] letters, int[] starts) {
    this.origin = origin;
    this.alphabet = alphabet;
    this.names = names;
    this.letters = letters;
    this.starts = starts;
  }

  /**
   * Returns one record with these letters.
   *
   * @throws IllegalArgumentException if the alphabet lacks one of them
   */
  public static Sequences of(String name, CharSequence letters, Alphabet alphabet) {
    List<Sequences> result = new ArrayList<>();
    Failures.inMemory(
        () -> result.add(read(Source.literal(name, letters), alphabet, Execution.defaults())));
    return result.get(0);
  }

  /** Reads all records of a source. */
  public static Sequences read(Source source, Alphabet alphabet, Execution execution)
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
    return new Sequences(source.name(), alphabet, names, letters, starts);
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
  static boolean translate(byte[] source, int from, int to, byte[] table, byte[] target, int at) {
    int zero = 0;
    for (int i = 0; i < to - from; i++) {
      byte mapped = table[source[from + i] & 0xFF];
      target[at + i] = mapped;
      zero |= (mapped & 0xFF) - 1;
    }
    return zero >= 0;
  }

  /** Returns these records with ASCII letters in upper case, so that text ignores case. */
  public Sequences ignoringCase() {
    if (alphabet != Alphabet.TEXT) {
      return this;
    }
    byte[] folded = new byte[letters.length];
    translate(letters, 0, letters.length, canonical(Symbols.of(alphabet, true)), folded, 0);
    return new Sequences(origin, alphabet, names, folded, starts);
  }

  /** Returns the number of records. */
  public int size() {
    return names.size();
  }

  /** Returns a record's ID. Records are numbered from 0. */
  public String name(int record) {
    return names.get(record);
  }

  /** Returns a record's length. */
  public int length(int record) {
    return starts[record + 1] - starts[record] - 1;
  }

  /** Returns a copy of a record's letters at {@code [start, end)}. */
  public byte[] letters(int record, int start, int end) {
    Objects.checkFromToIndex(start, end, length(record));
    return Arrays.copyOfRange(letters, starts[record] + start, starts[record] + end);
  }

  /** The source's name, for messages. */
  String origin() {
    return origin;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  Span span(int record) {
    return span(record, record + 1);
  }

  /** The records {@code [first, end)} with the separators between them. */
  Span span(int first, int end) {
    return new Span(letters, starts[first], Math.max(0, starts[end] - starts[first] - 1));
  }

  /** The record at an index of the spans' array. */
  int recordAt(int index) {
    int found = Arrays.binarySearch(starts, index);
    return found >= 0 ? found : -found - 2;
  }

  int start(int record) {
    return starts[record];
  }
}
