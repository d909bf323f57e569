package org.strandseek.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.seq.Alphabet;
import org.strandseek.spark.Cluster;
import org.strandseek.spark.SearchSettings;
import org.strandseek.spark.Storage;

/** What {@code find} and {@code scan} have in common on Spark. */
abstract class SparkSearch extends SparkCommand {
  SparkSearch(Command plain, Set<String> dropped, String formats) {
    super(
        plain,
        dropped,
        List.of(Flags.value("format", formats, "The parts' format (default: tsv).")));
  }

  static SearchSettings.Format format(Arguments arguments) {
    SearchSettings.Format format =
        arguments.format(SearchSettings.Format.values(), SearchSettings.Format.TSV);
    if (arguments.has("count") && format == SearchSettings.Format.BED) {
      throw new UsageException("--count writes tsv, jsonl or parquet, not bed");
    }
    return format;
  }

  static List<Storage.File> files(Invocation call, Cluster cluster) throws IOException {
    Arguments arguments = call.arguments();
    List<String> names = new ArrayList<>(arguments.operands());
    if (arguments.has("files-from")) {
      names.addAll(
          call.readNames(source(call, cluster, arguments.text("files-from").orElseThrow())));
    }
    return list(call, cluster, names);
  }

  static SearchSettings settings(
      Arguments arguments, SearchSettings.Format format, long splitSize) {
    Alphabet alphabet = SearchOptions.alphabet(arguments);
    return new SearchSettings(
        alphabet,
        arguments.has("best"),
        FindCommand.maxHits(arguments),
        arguments.has("count"),
        format,
        arguments.tableStyle(format == SearchSettings.Format.JSONL),
        splitSize,
        alphabet != Alphabet.TEXT && !arguments.has("circular") && !arguments.has("ignore-gaps"));
  }

  /** The words after the command's name, in a form that can be shipped. */
  static String[] optionWords(Invocation call) {
    return call.words().subList(1, call.words().size()).toArray(new String[0]);
  }
}
