package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.seq.Alphabet;

/** Reads a file of patterns in any of its forms, checking each where its place is still known. */
public final class MotifFile {
  /** Heap for a pattern beside its letters: its strings, its probes and their seeds. */
  private static final int OVERHEAD = 300;

  private static final byte[] ZIP = {'P', 'K', 3, 4};

  private final String file;
  private final Reading reading;
  private final Entries entries;
  private final double room = Runtime.getRuntime().maxMemory() * 0.8;
  private int count;
  private long heap;

  private MotifFile(String file, Reading reading, Entries entries) {
    this.file = file;
    this.reading = reading;
    this.entries = entries;
  }

  /** Every entry has a name, and its sequences as {@link Notation#read} gives them. */
  public static void read(Source source, Reading reading, Entries entries) throws IOException {
    MotifFile file = new MotifFile(source.name(), reading, entries);
    try (PushbackInputStream in = new PushbackInputStream(source.open(), ZIP.length)) {
      byte[] first = in.readNBytes(ZIP.length);
      in.unread(first);
      if (Arrays.equals(first, ZIP) && reading.symbols().alphabet() != Alphabet.TEXT) {
        Workbook.read(source.name(), in, reading, file::add);
      } else {
        file.readText(Source.of(source.name(), in));
      }
    }
    if (file.count == 0) {
      throw new InputException(source.name() + ": has no patterns");
    }
  }

  private void readText(Source source) throws IOException {
    Execution execution = Execution.defaults().withThreads(1).withWarnings(reading.warnings());
    try (ByteInput input = Sniffer.openText(source, execution)) {
      TextLines lines = new TextLines(input);
      if (reading.symbols().alphabet() == Alphabet.TEXT) {
        readLines(lines);
      } else if (input.isFasta()) {
        FastaPatterns.read(file, lines, this::add);
      } else {
        new PatternTable(file, new TextRows(lines, reading.symbols()), reading).read(this::add);
      }
    }
  }

  private void readLines(TextLines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      try {
        if (!line.isEmpty()) {
          add(line, List.of(line));
        }
      } catch (IllegalArgumentException e) {
        throw lines.error(lines.number(), Failures.reason(e));
      }
    }
  }

  private void add(String given, List<String> written) {
    List<String> sequences = new ArrayList<>(written.size());
    for (String one : written) {
      sequences.add(Notation.read(given.isEmpty() ? one : given, one, reading.symbols()));
    }
    String name = given.isEmpty() ? nameOf(written, sequences) : given;
    for (String sequence : sequences) {
      heap += OVERHEAD + name.length() + 4L * sequence.length();
    }
    if (++count > Notation.MOST_MOTIFS) {
      throw new IllegalArgumentException(
          "there are more patterns than the limit of " + Notation.MOST_MOTIFS);
    }
    // Said now, rather than after the collector has struggled for minutes.
    if (heap > room) {
      throw new IllegalArgumentException(
          "there are more patterns than fit the Java heap, which is full after "
              + count
              + "; give it more, as with JAVA_OPTS=-Xmx8g");
    }
    entries.accept(name, sequences);
  }

  /** A cell barcode keeps its -1, by which other files know it. */
  private static String nameOf(List<String> written, List<String> sequences) {
    if (sequences.size() > 1) {
      return sequences.get(0) + "+" + sequences.get(1);
    }
    return Notation.isCellBarcode(written.get(0)) ? written.get(0) : sequences.get(0);
  }
}
