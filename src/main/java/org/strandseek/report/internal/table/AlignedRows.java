package org.strandseek.report.internal.table;

import org.strandseek.find.Hit;
import org.strandseek.internal.Utf8;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.CigarBuilder;

/** An alignment laid out for reading: two rows with dashes for gaps, and a row of marks between. */
public final class AlignedRows {
  private static final String HIGHLIGHT = "\033[1;31m";
  private static final String PLAIN = "\033[0m";

  private final String columns;
  private final char[] first;
  private final char[] second;

  /** Takes one of {@code = X I D} for each column. */
  AlignedRows(String columns, byte[] firstLetters, byte[] secondLetters) {
    this.columns = columns;
    first = new char[columns.length()];
    second = new char[columns.length()];
    for (int column = 0, i = 0, j = 0; column < columns.length(); column++) {
      first[column] = columns.charAt(column) == 'D' ? '-' : cell(firstLetters[i++]);
      second[column] = columns.charAt(column) == 'I' ? '-' : cell(secondLetters[j++]);
    }
  }

  /** A hit's pattern over what it matched. */
  static AlignedRows of(Hit hit) {
    return new AlignedRows(
        columns(hit), Utf8.encode(hit.motif().sequence()), Utf8.encode(hit.matched()));
  }

  /** A hit's columns in its pattern's direction. */
  public static String columns(Hit hit) {
    String forward = CigarBuilder.expand(hit.cigar());
    return hit.strand() == Strand.PLUS ? forward : new StringBuilder(forward).reverse().toString();
  }

  /** One column for each byte, so anything but printable ASCII shows as a dot. */
  static char cell(byte letter) {
    return letter >= ' ' && letter < 0x7F ? (char) letter : '.';
  }

  /** A name from a file, unable to break a line or steer a terminal. */
  public static String printable(String name) {
    return Utf8.toUnicode(Table.escape(name)).replaceAll("\\p{Cc}", "?");
  }

  int length() {
    return columns.length();
  }

  int lettersOfFirst(int from, int to) {
    return (int) columns.substring(from, to).chars().filter(column -> column != 'D').count();
  }

  int lettersOfSecond(int from, int to) {
    return (int) columns.substring(from, to).chars().filter(column -> column != 'I').count();
  }

  String first(int from, int to, boolean colour) {
    return row(first, from, to, colour);
  }

  String second(int from, int to, boolean colour) {
    return row(second, from, to, colour);
  }

  /** A bar for a match, x for a mismatch, a blank at a gap. */
  String marks(int from, int to) {
    return columns
        .substring(from, to)
        .replace('=', '|')
        .replace('X', 'x')
        .replace('I', ' ')
        .replace('D', ' ');
  }

  private String row(char[] letters, int from, int to, boolean colour) {
    StringBuilder row = new StringBuilder();
    for (int column = from; column < to; column++) {
      row.append(
          colour && columns.charAt(column) != '='
              ? HIGHLIGHT + letters[column] + PLAIN
              : String.valueOf(letters[column]));
    }
    return row.toString();
  }
}
