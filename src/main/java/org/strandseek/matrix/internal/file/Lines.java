package org.strandseek.matrix.internal.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.format.ByteInput;

/** The lines of a file, of which the first can be looked at before they are read. */
final class Lines {
  private static final int HEAD = 200;

  private final String file;
  private final ByteInput input;
  private final Bytes buffer = new Bytes();
  private final Deque<Line> ahead = new ArrayDeque<>();

  Lines(String file, ByteInput input) throws IOException {
    this.file = file;
    this.input = input;
    for (Line line = read(); line != null; line = ahead.size() < HEAD ? read() : null) {
      ahead.add(line);
    }
  }

  /** The first lines, which {@link #next} gives again. */
  List<Line> head() {
    return List.copyOf(ahead);
  }

  @Nullable Line next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** Has {@link #next} give a line once more. */
  void putBack(Line line) {
    ahead.addFirst(line);
  }

  /** An ID for a matrix that has none: the file's bare name, numbered from the second matrix on. */
  String unnamed(int matricesBefore) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    String stem = name.replaceFirst("(?<=.)(\\.[A-Za-z]\\w*)?(\\.(gz|bz2|xz|zst))?$", "");
    return matricesBefore == 0 ? stem : stem + "_" + (matricesBefore + 1);
  }

  private @Nullable Line read() throws IOException {
    long number = input.lineNumber();
    buffer.clear();
    return input.readLine(buffer, ByteInput.LONGEST_LINE)
        ? new Line(file, number, buffer.toString())
        : null;
  }
}
