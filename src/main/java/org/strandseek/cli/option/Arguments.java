package org.strandseek.cli.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.report.internal.table.Table;

/** A parsed command line. Options go by their long names, and a wrong value is bad usage. */
public final class Arguments {
  private static final List<String> FORMATS =
      List.of(
          "tsv", "jsonl", "bed", "gff3", "paf", "fasta", "fastq", "sam", "bam", "cram", "parquet");

  private final CommandLine line;

  private Arguments(CommandLine line) {
    this.line = line;
  }

  public static Arguments parse(Usage command, List<String> words) {
    Options options = new Options();
    List<String> names = new ArrayList<>();
    for (Option option : Flags.of(command)) {
      options.addOption(option);
      names.add(option.getLongOpt());
    }
    refuseOneDashNames(words, options, names);
    try {
      DefaultParser parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get();
      return new Arguments(parser.parse(options, words.toArray(new String[0])));
    } catch (UnrecognizedOptionException e) {
      String name = e.getOption().replaceFirst("^-+", "").replaceFirst("=.*", "");
      throw new UsageException(
          names.contains(name)
              ? "--" + name + " takes no value"
              : command.name()
                  + " has no option "
                  + Utf8.quote(e.getOption())
                  + Suggestion.suggest(name, "--", names));
    } catch (MissingArgumentException e) {
      throw new UsageException(
          "--" + e.getOption().getLongOpt() + " needs a value: " + e.getOption().getArgName());
    } catch (ParseException e) {
      throw new UsageException(Failures.reason(e));
    }
  }

  /** Commons CLI would read {@code -out x} as {@code -o ut x}. */
  private static void refuseOneDashNames(List<String> words, Options options, List<String> names) {
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      String word = words.get(i);
      Option option = word.startsWith("-") ? options.getOption(word) : null;
      if (word.length() > 3 && word.charAt(0) == '-' && word.charAt(1) != '-') {
        for (String name : names) {
          if (name.startsWith(word.substring(1))) {
            throw new UsageException(
                "long options take two dashes, unlike "
                    + Utf8.quote(word)
                    + "; did you mean --"
                    + name
                    + "?");
          }
        }
      }
      i += option != null && option.hasArg() ? 1 : 0;
    }
  }

  /** The words that are not options. */
  public List<String> operands() {
    return line.getArgList();
  }

  /** The options given, in order, a repeated one each time. */
  public List<Option> given() {
    return List.of(line.getOptions());
  }

  public boolean has(String name) {
    return line.hasOption(name);
  }

  /** The values of an option that may be repeated. */
  public List<String> all(String name) {
    String[] values = line.getOptionValues(name);
    return values == null ? List.of() : List.of(values);
  }

  public Optional<String> text(String name) {
    List<String> values = all(name);
    if (values.size() > 1) {
      throw new UsageException("--" + name + " is given more than once");
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  public long number(String name, long least, long most, long otherwise) {
    Optional<String> text = text(name);
    if (text.isEmpty()) {
      return otherwise;
    }
    String expected =
        "--"
            + name
            + " needs a whole number "
            + (most >= Integer.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most)
            + ", not "
            + Utf8.quote(text.get());
    try {
      long value = Long.parseLong(text.get());
      if (value < least || value > most) {
        throw new UsageException(
            value > most ? "--" + name + " must be at most " + most + ", not " + value : expected);
      }
      return value;
    } catch (NumberFormatException e) {
      throw new UsageException(expected);
    }
  }

  public int integer(String name, int least, int otherwise) {
    return (int) number(name, least, Integer.MAX_VALUE, otherwise);
  }

  /** From one to {@code most} numbers between commas, of an option that is given. */
  public double[] decimals(String name, int most) {
    String text = text(name).orElseThrow();
    String[] parts = text.split(",", -1);
    if (parts.length > most
        || !Arrays.stream(parts)
            .allMatch(part -> part.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?"))) {
      throw new UsageException(
          "--"
              + name
              + " needs "
              + (most == 1 ? "a number" : "numbers between commas")
              + ", not "
              + Utf8.quote(text));
    }
    return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
  }

  /** An enum constant, typed in lower case with dashes. */
  public <E extends Enum<E>> E choice(String name, E[] choices, E otherwise) {
    Optional<String> text = text(name);
    if (text.isEmpty()) {
      return otherwise;
    }
    List<String> labels = new ArrayList<>();
    for (E choice : choices) {
      labels.add(label(choice));
      if (label(choice).equalsIgnoreCase(text.get())) {
        return choice;
      }
    }
    throw new UsageException(
        "--"
            + name
            + " must be one of "
            + String.join(", ", labels)
            + ", not "
            + Utf8.quote(text.get())
            + Suggestion.suggest(text.get(), "", labels));
  }

  /** What {@code --format} says, else what the ending of {@code --output} does. */
  public <E extends Enum<E>> E format(E[] formats, E otherwise) {
    if (has("format")) {
      return choice("format", formats, otherwise);
    }
    List<String> labels = new ArrayList<>();
    for (E format : formats) {
      labels.add(label(format));
    }
    String implied = impliedFormat("output", labels);
    return labels.contains(implied) ? formats[labels.indexOf(implied)] : otherwise;
  }

  /**
   * The format that the ending of an option's file names. Refuses one that only other commands
   * write.
   */
  public String impliedFormat(String option, List<String> writable) {
    String name = text(option).orElse("");
    String ending = Codec.formatEnding(name);
    String implied =
        switch (ending) {
          case "gff" -> "gff3";
          case "ndjson" -> "jsonl";
          case "fa", "fna" -> "fasta";
          case "fq" -> "fastq";
          default -> ending;
        };
    if (FORMATS.contains(implied) && !writable.contains(implied)) {
      throw new UsageException(
          Utf8.quote(name)
              + " is named as "
              + implied
              + ", but this command writes "
              + String.join(", ", writable));
    }
    return implied;
  }

  public Table.Style tableStyle(boolean json) {
    return json
        ? Table.Style.JSONL
        : has("no-header") ? Table.Style.TSV_WITHOUT_HEADER : Table.Style.TSV;
  }

  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Refuses an option together with any of some others. */
  public void exclude(String name, String... others) {
    for (String other : others) {
      if (has(name) && has(other)) {
        throw new UsageException("--" + name + " and --" + other + " exclude each other");
      }
    }
  }

  /** Refuses an option without another that gives it meaning. */
  public void require(String name, String needed) {
    if (has(name) && !has(needed)) {
      throw new UsageException("--" + name + " needs --" + needed);
    }
  }
}
