package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.Symbols;

/** Reads a file of patterns in any of its forms, checking each where its place is still known. */
public final class MotifFile {
  /** Heap for a pattern beside its letters: its strings, its probes and their seeds. */
  private static final int OVERHEAD = 300;

  /** Takes a row's name and its sequences. */
  public interface Rows {
    void accept(String name, List<String> sequences);
  }

  private final Source source;
  private final Symbols symbols;
  private final Rows rows;
  private int count;
  private long heap;

  private MotifFile(Source source, Alphabet alphabet, Rows rows) {
    this.source = source;
    this.symbols = Symbols.of(alphabet, false);
    this.rows = rows;
  }

  /** A table may have up to {@code columns} sequences in a row. */
  public static void read(
      Source source, Alphabet alphabet, int columns, Consumer<String> warnings, Rows rows)
      throws IOException {
    MotifFile file = new MotifFile(source, alphabet, rows);
    Execution execution = Execution.defaults().withThreads(1).withWarnings(warnings);
    try (ByteInput input = Sniffer.openText(source, execution)) {
      if (alphabet == Alphabet.TEXT) {
        file.readLines(input);
      } else if (input.isFasta()) {
        file.readFasta(
            new ChunkReader(source, input, ChunkReader.Needs.letters(alphabet), execution));
      } else {
        file.readTable(input, columns);
      }
    }
    if (file.count == 0) {
      throw new InputException(source.name() + ": has no patterns");
    }
  }

  private void readLines(ByteInput input) throws IOException {
    Bytes line = new Bytes();
    for (long number = 1; input.readLine(line, ByteInput.LONGEST_LINE); number++, line.clear()) {
      if (line.size() > 0) {
        add(line.toString(), List.of(line.toString()), "line", number);
      }
    }
  }

  private void readFasta(ChunkReader reader) throws IOException {
    Chunk chunk = new Chunk();
    for (chunk.clear(source); reader.addRead(chunk); chunk.clear(source)) {
      Segment record = chunk.segment(0);
      add(
          chunk.id(record),
          List.of(Utf8.decode(chunk.letters(), record.from, record.to)),
          "record",
          record.number);
    }
  }

  private void readTable(ByteInput input, int columns) throws IOException {
    TableReader table = new TableReader(input);
    TableLayout layout = TableLayout.infer(source.name(), table.sample(), symbols, columns);
    for (TableReader.Row row = table.next(); row != null; row = table.next()) {
      if (layout.isData(row)) {
        List<String> sequences = layout.sequences(row);
        String name = layout.name(row);
        add(name.isEmpty() ? String.join("+", sequences) : name, sequences, "line", row.line());
      }
    }
  }

  private void add(String name, List<String> sequences, String unit, long number)
      throws InputException {
    try {
      for (String sequence : sequences) {
        heap += OVERHEAD + name.length() + 4L * MotifRules.check(name, sequence, symbols);
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          source.name() + ", " + unit + " " + number + ": " + e.getMessage(), e);
    }
    if (++count > MotifRules.MOST_MOTIFS) {
      throw new InputException(
          source.name() + ": has more patterns than the limit of " + MotifRules.MOST_MOTIFS);
    }
    // Said now, rather than after the collector has struggled for minutes.
    if (heap > Runtime.getRuntime().maxMemory() * 0.8) {
      throw new InputException(
          source.name()
              + ": has more patterns than fit the Java heap, which is full after "
              + count
              + "; give it more, as with JAVA_OPTS=-Xmx8g");
    }
    rows.accept(name, sequences);
  }
}
