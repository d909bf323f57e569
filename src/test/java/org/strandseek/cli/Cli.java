package org.strandseek.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.strandseek.cli.process.Console;
import org.strandseek.testing.Result;

/** Runs the command in this process. */
final class Cli {
  private Cli() {}

  /** Splits a line at blanks; each {@code %} then stands for the next argument, as one word. */
  static List<String> words(String line, Object... arguments) {
    Iterator<Object> next = Arrays.asList(arguments).iterator();
    return Arrays.stream(line.split(" +"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.equals("%") ? next.next().toString() : word)
        .toList();
  }

  static Result run(String line, Object... arguments) {
    return pipe("", line, arguments);
  }

  static Result pipe(String input, String line, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(ISO_8859_1)),
            out,
            new PrintStream(err, true, UTF_8),
            false,
            "",
            false);
    int status = Main.run(words(line, arguments), console);
    return new Result(status, out.toString(ISO_8859_1), err.toString(UTF_8));
  }
}
