package org.strandseek.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;

/** Builds options, and holds those that several commands share. */
public final class Flags {
  private Flags() {}

  /** Takes names as {@code "v,verbose"} or {@code "verbose"}. */
  public static Option flag(String names, String help) {
    return builder(names, help).get();
  }

  public static Option value(String names, String argument, String help) {
    return builder(names, help).hasArg().argName(argument).get();
  }

  private static Option.Builder builder(String names, String help) {
    int comma = names.indexOf(',');
    return Option.builder(comma < 0 ? null : names.substring(0, comma))
        .longOpt(names.substring(comma + 1))
        .desc(help);
  }

  public static List<Option> common() {
    return List.of(
        value(
            "o,output",
            "FILE",
            "Write here instead of to standard output. The ending picks the format, and .gz (BGZF),"
                + " .bz2, .xz or .zst the compression."),
        value(
            "summary",
            "FILE",
            "Also write the options, inputs and counts as JSON; for MultiQC if the name ends in"
                + " _mqc.json. Repeatable."),
        value(
            "reference",
            "FILE",
            "The sequences that CRAM input was written against; nothing is ever downloaded."),
        value("t,threads", "N", "Threads to work on (default: all cores)."),
        flag("q,quiet", "No warnings and no progress bar."),
        flag("v,verbose", "Say what is being done and why; give a stack trace with an error."),
        flag("h,help", "Show this help."),
        flag("version", "Show the version."));
  }

  public static Option filesFrom() {
    return value("files-from", "LIST", "Also read the files named in LIST, one a line.");
  }

  public static Option noHeader() {
    return flag("no-header", "Leave out a table's header line.");
  }

  public static Option strand() {
    return value("strand", "both|plus|minus", "Strands of DNA to search (default: both).");
  }

  public static List<Option> alphabet() {
    return List.of(
        value(
            "alphabet",
            "dna|protein|text",
            "What the letters are (default: dna). Text is any file, as one record of bytes."),
        flag("i,ignore-case", "Ignore case in text, as DNA and protein always do."));
  }

  /** All of a command's options, the common ones last. */
  public static List<Option> of(Usage command) {
    List<Option> all = new ArrayList<>(command.options());
    all.addAll(common());
    return all;
  }
}
