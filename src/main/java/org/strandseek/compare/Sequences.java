package org.strandseek.compare;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.strandseek.compare.internal.pair.JoinedRecords;
import org.strandseek.edit.internal.Span;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;

/**
 * Records held in memory, at a byte a letter, each as a line. DNA and protein are kept in upper
 * case, with T for DNA's U. Immutable.
 */
public final class Sequences {
  /** The most letters in one source. */
  public static final int MAX_LETTERS = JoinedRecords.MAX_LETTERS;

  private final JoinedRecords records;

  private Sequences(JoinedRecords records) {
    this.records = records;
  }

  /**
   * Returns one record with these letters.
   *
   * @throws IllegalArgumentException if the alphabet lacks one of them
   */
  public static Sequences of(String name, CharSequence letters, Alphabet alphabet) {
    return new Sequences(JoinedRecords.of(name, letters, alphabet));
  }

  /** Reads all records of a source. */
  public static Sequences read(Source source, Alphabet alphabet, Execution execution)
      throws IOException {
    return new Sequences(JoinedRecords.read(source, alphabet, execution));
  }

  /** Returns these records with ASCII letters in upper case, so that text ignores case. */
  public Sequences ignoringCase() {
    return new Sequences(records.ignoringCase());
  }

  /** Returns the number of records. */
  public int size() {
    return records.size();
  }

  /** Returns a record's ID. Records are numbered from 0. */
  public String name(int record) {
    return records.name(record);
  }

  /** Returns a record's length. */
  public int length(int record) {
    return records.length(record);
  }

  /** Returns a copy of a record's letters at {@code [start, end)}. */
  public byte[] letters(int record, int start, int end) {
    Objects.checkFromToIndex(start, end, length(record));
    Span letters = records.span(record);
    return Arrays.copyOfRange(letters.bytes(), letters.from() + start, letters.from() + end);
  }

  JoinedRecords records() {
    return records;
  }
}
