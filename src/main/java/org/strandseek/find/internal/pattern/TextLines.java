package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.format.ByteInput;

/** The lines of a text, of which the first can be looked at beforehand. */
final class TextLines {
  private final ByteInput input;
  private final Bytes buffer = new Bytes();
  private final Deque<String> ahead = new ArrayDeque<>();
  private long number;

  TextLines(ByteInput input) {
    this.input = input;
  }

  List<String> peek(int count) throws IOException {
    for (String line = read(); line != null; line = ahead.size() < count ? read() : null) {
      ahead.add(line);
    }
    return List.copyOf(ahead);
  }

  @Nullable String next() throws IOException {
    number++;
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** That of the line which {@link #next} gave last, from 1. */
  long number() {
    return number;
  }

  InputException error(long line, String cause) {
    return input.error(line, cause);
  }

  private @Nullable String read() throws IOException {
    buffer.clear();
    return input.readLine(buffer, ByteInput.LONGEST_LINE) ? buffer.toString() : null;
  }
}
