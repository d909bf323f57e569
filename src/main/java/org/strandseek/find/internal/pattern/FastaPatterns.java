package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.List;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.format.ByteInput;

/** Patterns as FASTA. The reader of texts would drop the digits and refuse the marks. */
final class FastaPatterns {
  private final String file;
  private final Entries entries;
  private final StringBuilder written = new StringBuilder();
  private String name = "";
  private long records;

  /** Whether the record's lines begin with positions, as when it was copied from GenBank. */
  private boolean numbered;

  private FastaPatterns(String file, Entries entries) {
    this.file = file;
    this.entries = entries;
  }

  static void read(String file, TextLines lines, Entries entries) throws IOException {
    FastaPatterns fasta = new FastaPatterns(file, entries);
    for (String next = lines.next(); next != null; next = lines.next()) {
      String line = Typography.trim(next);
      if (line.startsWith(">")) {
        fasta.endRecord();
        fasta.beginRecord(Typography.trim(line.substring(1)));
      } else if (!line.isEmpty() && ";#".indexOf(line.charAt(0)) < 0 && !line.equals("//")) {
        fasta.add(line);
      }
    }
    fasta.endRecord();
  }

  private void beginRecord(String header) {
    records++;
    int end = 0;
    while (end < header.length() && !Typography.isBlank(header.charAt(end))) {
      end++;
    }
    name = end == 0 ? "unnamed_" + records : header.substring(0, end);
    written.setLength(0);
  }

  private void add(String line) throws InputException {
    String letters = line;
    if (Character.isDigit(line.charAt(0))) {
      numbered = written.isEmpty() ? line.matches("\\d+\\h*[A-Za-z][A-Za-z\\h\\d]*") : numbered;
      letters = numbered ? line.replaceFirst("\\d+", "") : line;
    }
    numbered &= !written.isEmpty() || letters.length() < line.length();
    if (Character.isDigit(line.charAt(line.length() - 1))) {
      // A position at the line's end, as EMBL has, stands apart; a count does not.
      letters = letters.replaceFirst("\\h+\\d+$", "");
    }
    if (written.append(letters).length() > ByteInput.LONGEST_LINE) {
      throw new InputException(
          place() + "is too long for a pattern; is this the file to search in?");
    }
  }

  private void endRecord() throws InputException {
    try {
      if (records > 0) {
        entries.accept(name, List.of(written.toString()));
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(place() + e.getMessage(), e);
    }
  }

  private String place() {
    return file + ", record " + records + ": ";
  }
}
