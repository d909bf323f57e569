package org.strandseek.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strandseek.cli.command.AlignCommand;
import org.strandseek.cli.command.AmpliconCommand;
import org.strandseek.cli.command.Command;
import org.strandseek.cli.command.CompareCommand;
import org.strandseek.cli.command.DiscoverCommand;
import org.strandseek.cli.command.DistanceCommand;
import org.strandseek.cli.command.EnrichCommand;
import org.strandseek.cli.command.FilterCommand;
import org.strandseek.cli.command.FindCommand;
import org.strandseek.cli.command.IndexCommand;
import org.strandseek.cli.command.ScanCommand;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Help;
import org.strandseek.cli.option.Suggestion;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Console;
import org.strandseek.cli.process.Invocation;
import org.strandseek.cli.process.Outputs;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.output.NamedOutput;

/** The {@code strandseek} command. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  /** What a shell shows for a process that SIGPIPE ended. */
  static final int READER_GONE = 141;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), Console.ofProcess()));
  }

  static List<Command> commands() {
    return List.of(
        new FindCommand(),
        new ScanCommand(),
        new DiscoverCommand(),
        new EnrichCommand(),
        new FilterCommand(),
        new AmpliconCommand(),
        new AlignCommand(),
        new IndexCommand(),
        new CompareCommand(),
        new DistanceCommand());
  }

  static int run(List<String> words, Console console) {
    return run(words, console, commands());
  }

  static int run(List<String> words, Console console, List<Command> commands) {
    boolean verbose = words.contains("-v") || words.contains("--verbose");
    try {
      dispatch(words, console, commands);
      return DONE;
    } catch (UsageException e) {
      boolean known =
          !words.isEmpty()
              && commands.stream().anyMatch(command -> command.name().equals(words.get(0)));
      console.say(
          e.getMessage() + "\nSee 'strandseek " + (known ? words.get(0) + " " : "") + "--help'.");
      return BAD_USAGE;
    } catch (IOException | RuntimeException | Error e) {
      if (readerHasGone(e, console)) {
        return READER_GONE;
      }
      console.say(describe(e));
      if (verbose) {
        e.printStackTrace(console.err());
      }
      return FAILED;
    }
  }

  private static void dispatch(List<String> words, Console console, List<Command> commands)
      throws IOException {
    if (words.isEmpty()) {
      throw new UsageException(
          "name a command: " + String.join(", ", commands.stream().map(Command::name).toList()));
    }
    switch (words.get(0)) {
      case "-h", "--help", "help" ->
          print(
              console,
              words.size() > 1
                  ? Help.of(command(words.get(1), commands))
                  : Help.overview(commands));
      case "--version" -> printVersion(console);
      default -> run(command(words.get(0), commands), words, console);
    }
  }

  private static void run(Command command, List<String> words, Console console) throws IOException {
    Arguments arguments = Arguments.parse(command, words.subList(1, words.size()));
    if (arguments.has("help")) {
      print(console, Help.of(command));
    } else if (arguments.has("version")) {
      printVersion(console);
    } else {
      try (Invocation call = new Invocation(arguments, console, words)) {
        call.begin();
        command.run(call);
        call.commit(command);
      }
    }
  }

  private static Command command(String name, List<Command> commands) {
    List<String> names = new ArrayList<>();
    for (Command command : commands) {
      if (command.name().equals(name)) {
        return command;
      }
      names.add(command.name());
    }
    String suggestion = Suggestion.suggest(name, "", names);
    throw new UsageException(
        "there is no command "
            + Utf8.quote(name)
            + (suggestion.isEmpty()
                ? "; the commands are " + String.join(", ", names)
                : suggestion));
  }

  private static void printVersion(Console console) throws IOException {
    print(console, "strandseek " + Help.version() + "\n");
  }

  private static void print(Console console, String text) throws IOException {
    new Bytes().add(text).drainTo(new NamedOutput(Outputs.STANDARD, console.out()));
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of "
          + megabytes
          + " MB ("
          + failure.getMessage()
          + "); give Java more, as with JAVA_OPTS=-Xmx"
          + Math.max(1, megabytes / 256)
          + "g";
    }
    return Failures.ioCause(failure)
        .map(Failures::reason)
        .orElse(
            "internal error: "
                + failure
                + "\nPlease report it, with the output of the same call under --verbose.");
  }

  /** The system's words for EPIPE depend on the language, so any failure to write a pipe counts. */
  private static boolean readerHasGone(Throwable failure, Console console) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof NamedOutput.WriteFailure write) {
        boolean standard = write.target().equals(Outputs.STANDARD);
        return Failures.reason(write).endsWith("Broken pipe")
            || (console.isProcess() && isPipe(Path.of(standard ? "/dev/stdout" : write.target())));
      }
    }
    return false;
  }

  private static boolean isPipe(Path path) {
    try {
      return ((Integer) Files.getAttribute(path, "unix:mode") & 0xF000) == 0x1000;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
