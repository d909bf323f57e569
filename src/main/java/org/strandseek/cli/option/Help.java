package org.strandseek.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.cli.Option;

/** The help that the program prints. */
public final class Help {
  public static final String PURPOSE = "search genomic sequence: every match within k errors";

  private static final int WIDTH = 100;
  private static final int INDENT = 30;

  private Help() {}

  public static String version() {
    try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String overview(List<? extends Usage> commands) {
    StringBuilder text = new StringBuilder("strandseek - " + PURPOSE + "\n\n");
    text.append("Usage: strandseek COMMAND [options] [FILE...]\n\nCommands:\n");
    for (Usage command : commands) {
      text.append(String.format("  %-10s%s\n", command.name(), command.purpose()));
    }
    return text
        + "\n"
        + "Example:\n"
        + "  strandseek find -p GAATTC genome.fa\n\n"
        + "'strandseek COMMAND --help' gives a command's options and more examples.\n";
  }

  public static String of(Usage command) {
    StringBuilder text = new StringBuilder();
    text.append("Usage: strandseek ")
        .append(command.name())
        .append(' ')
        .append(command.usage())
        .append("\n\n");
    wrap(text, command.description(), 0);
    text.append("\nOptions:\n");
    for (Option option : Flags.of(command)) {
      String spelled = (option.getOpt() == null ? "      " : "  ") + spell(option);
      text.append(spelled)
          .append(
              spelled.length() < INDENT - 1
                  ? " ".repeat(INDENT - spelled.length())
                  : "\n" + " ".repeat(INDENT));
      wrap(text, option.getDescription(), INDENT);
    }
    return text + "\nExamples:\n" + command.examples().indent(2);
  }

  /** As {@code -p, --pattern SEQ}. */
  public static String spell(Option option) {
    return (option.getOpt() == null ? "" : "-" + option.getOpt() + ", ")
        + "--"
        + option.getLongOpt()
        + (option.hasArg() ? " " + option.getArgName() : "");
  }

  /** Adds a paragraph to text that already stands at the indent. */
  private static void wrap(StringBuilder text, String paragraph, int indent) {
    int column = indent;
    for (String word : paragraph.strip().split("\\s+", -1)) {
      if (column > indent) {
        boolean fits = column + 1 + word.length() <= WIDTH;
        text.append(fits ? " " : "\n" + " ".repeat(indent));
        column = fits ? column + 1 : indent;
      }
      text.append(word);
      column += word.length();
    }
    text.append('\n');
  }
}
