package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.strandseek.io.internal.format.ByteInput;

/**
 * Splits the lines that have quotes, by Commons CSV, which is loaded only for them. The parser is
 * fed a line at a time, so it takes further lines only while a quote is open.
 */
final class QuotedCells extends Reader {
  private final TextLines lines;
  private final Iterator<CSVRecord> records;
  private String pending = "";
  private int taken;
  private int inRecord;

  QuotedCells(TextLines lines, char delimiter) throws IOException {
    this.lines = lines;
    this.records =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(this)
            .iterator();
  }

  List<String> split(String line) throws IOException {
    long number = lines.number();
    pending = line + "\n";
    taken = 0;
    inRecord = 0;
    try {
      return new ArrayList<>(records.next().toList());
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? lines.error(number, "a quote is opened and never closed")
          : e.getCause();
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (taken == pending.length()) {
      String more = inRecord < ByteInput.LONGEST_LINE ? lines.next() : null;
      if (more == null) {
        return -1;
      }
      pending = more + "\n";
      taken = 0;
    }
    int count = Math.min(length, pending.length() - taken);
    pending.getChars(taken, taken + count, target, offset);
    taken += count;
    inRecord += count;
    return count;
  }

  @Override
  public void close() {}
}
