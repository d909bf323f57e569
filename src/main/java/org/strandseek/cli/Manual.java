package org.strandseek.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;
import org.strandseek.cli.command.Command;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.Help;

/** Generates the man page, the bash completion and the command reference from the options. */
final class Manual {
  private Manual() {}

  /** Run by the build: writes all three into a folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("strandseek.1"), manPage());
    Files.writeString(folder.resolve("strandseek.bash"), completion());
    Files.writeString(folder.resolve("commands.md"), reference());
  }

  static String reference() {
    StringBuilder text =
        new StringBuilder(
            "# Commands\n\n"
                + "Generated from the options: `mvn package` writes"
                + " `target/manual/commands.md`.\n\n"
                + "## Options of every command\n\n");
    table(text, Flags.common());
    for (Command command : Main.commands()) {
      text.append("\n## ")
          .append(command.name())
          .append("\n\n`strandseek ")
          .append(command.name())
          .append(' ')
          .append(command.usage())
          .append("`\n\n")
          .append(command.description())
          .append('\n');
      if (!command.options().isEmpty()) {
        table(text, command.options());
        text.append('\n');
      }
      text.append("```sh\n").append(command.examples()).append("```\n");
    }
    return text.toString();
  }

  private static void table(StringBuilder text, List<Option> options) {
    text.append("| Option | Meaning |\n|---|---|\n");
    for (Option option : options) {
      text.append("| `")
          .append(Help.spell(option).replace("|", "\\|"))
          .append("` | ")
          .append(option.getDescription())
          .append(" |\n");
    }
  }

  static String manPage() {
    StringBuilder page =
        new StringBuilder(".TH STRANDSEEK 1 \"\" \"strandseek " + Help.version() + "\"\n");
    page.append(
        ".SH NAME\nstrandseek \\- "
            + Help.PURPOSE
            + "\n"
            + ".SH SYNOPSIS\n"
            + ".B strandseek\n"
            + "COMMAND [options] [FILE...]\n"
            + ".SH OPTIONS OF EVERY COMMAND\n");
    items(page, Flags.common());
    for (Command command : Main.commands()) {
      page.append(".SH ")
          .append(command.name().toUpperCase(Locale.ROOT))
          .append("\n.B strandseek ")
          .append(command.name())
          .append('\n');
      page.append(roff(command.usage())).append("\n.PP\n").append(roff(command.description()));
      items(page, command.options());
      page.append(".PP\n.EX\n").append(roff(command.examples())).append(".EE\n");
    }
    return page
        + ".SH ENVIRONMENT\n"
        + "JAVA_HOME picks the Java, JAVA_OPTS adds options for it, TMPDIR takes temporary files,"
        + " and NO_COLOR turns colour off.\n"
        + ".SH EXIT STATUS\n"
        + "0 done, with or without hits; 1 bad data or failed I/O; 2 bad usage; 141 the reader of"
        + " the output has gone.\n";
  }

  private static void items(StringBuilder page, List<Option> options) {
    for (Option option : options) {
      page.append(".TP\n.B ")
          .append(roff(Help.spell(option)))
          .append('\n')
          .append(roff(option.getDescription()))
          .append('\n');
    }
  }

  private static String roff(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replaceAll("(?m)^\\.", "\\\\&.");
  }

  static String completion() {
    StringBuilder cases = new StringBuilder();
    for (Command command : Main.commands()) {
      List<Option> options = Flags.of(command);
      for (Option option : options) {
        if (option.hasArg() && option.getArgName().contains("|")) {
          cases
              .append("    ")
              .append(command.name())
              .append(":--")
              .append(option.getLongOpt())
              .append(":*) words='")
              .append(option.getArgName().replace("|FILE", "").replace('|', ' '))
              .append("' ;;\n");
        }
      }
      cases
          .append("    ")
          .append(command.name())
          .append(":*:-*) words='")
          .append(
              options.stream()
                  .map(option -> "--" + option.getLongOpt())
                  .collect(Collectors.joining(" ")))
          .append("' ;;\n");
    }
    String template =
        """
        # Completion of strandseek's commands, options and their values; anything else is a file.
        _strandseek() {
          local current=${COMP_WORDS[COMP_CWORD]} words=
          case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]}:$current in
        @CASES@  esac
          ((COMP_CWORD > 1)) || words='@COMMANDS@ --help --version'
          COMPREPLY=($(compgen -W "$words" -- "$current"))
        }
        complete -o default -F _strandseek strandseek
        """;
    return template
        .replace("@CASES@", cases)
        .replace(
            "@COMMANDS@",
            Main.commands().stream().map(Command::name).collect(Collectors.joining(" ")));
  }
}
