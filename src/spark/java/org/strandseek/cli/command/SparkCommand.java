package org.strandseek.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.apache.spark.network.util.JavaUtils;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Source;
import org.strandseek.spark.Cluster;
import org.strandseek.spark.Storage;

/** A command of the plain program, run on Spark: its options, less and plus a few. */
abstract class SparkCommand implements Command {
  private final Command plain;
  private final Set<String> dropped;
  private final List<Option> added;

  SparkCommand(Command plain, Set<String> dropped, List<Option> added) {
    this.plain = plain;
    this.dropped = dropped;
    this.added = added;
  }

  /** Returns the number of tasks. */
  abstract int run(Invocation call, Cluster cluster, long splitSize, String folder)
      throws IOException;

  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public String purpose() {
    return plain.purpose();
  }

  @Override
  public String description() {
    return "Runs '"
        + name()
        + "' on Spark. Files are paths or patterns on any Hadoop file system, and -o names a new"
        + " folder of parts.";
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(plain.options());
    options.removeIf(option -> dropped.contains(option.getLongOpt()));
    options.addAll(added);
    options.add(
        Flags.value(
            "split-size",
            "SIZE",
            "The stored bytes for one task, such as 8m or 1g (default: 128m)."));
    return options;
  }

  @Override
  public void run(Invocation call) throws IOException {
    if (call.outputName().equals("-") || call.arguments().operands().contains("-")) {
      throw new UsageException("a Spark job reads files and writes a folder; name it with -o");
    }
    if (call.arguments().has("reference")) {
      throw new UsageException(
          "--reference does not work on Spark; align reads CRAM with its REF, and"
              + " samtools view -b converts any other");
    }
    long splitSize = splitSize(call.arguments().text("split-size").orElse("128m"));
    try (Cluster cluster = new Cluster()) {
      String folder = cluster.storage().newFolder(call.outputName());
      call.count("tasks", run(call, cluster, splitSize, folder));
      cluster.warnings().forEach(call::warn);
    } catch (IOException | RuntimeException e) {
      throw e;
    } catch (Exception undeclared) {
      // Scala throws Spark's checked exceptions without declaring them.
      throw Failures.ioCause(undeclared)
          .orElse(new IOException(Failures.reason(undeclared), undeclared));
    }
  }

  /** In powers of 1,024, as Spark and Hadoop have it. */
  static long splitSize(String text) {
    String expected =
        "--split-size needs a size of at least 1000 bytes, such as 8m or 1g, not "
            + Utf8.quote(text);
    try {
      long bytes = JavaUtils.byteStringAsBytes(text.replaceFirst("(?i)(?<=[kmgtp])ib$", ""));
      if (bytes < 1000) {
        throw new UsageException(expected);
      }
      return bytes;
    } catch (IllegalArgumentException e) {
      throw new UsageException(expected);
    }
  }

  static List<Storage.File> list(Invocation call, Cluster cluster, List<String> names)
      throws IOException {
    if (names.isEmpty()) {
      throw new UsageException("name the files to read");
    }
    List<Storage.File> files = new ArrayList<>();
    for (String name : names) {
      files.addAll(cluster.storage().list(name));
    }
    files.forEach(file -> call.noteInput(file.name()));
    return files;
  }

  static Source source(Invocation call, Cluster cluster, String name) throws IOException {
    List<Storage.File> files = list(call, cluster, List.of(name));
    if (files.size() > 1) {
      throw new UsageException(Utf8.quote(name) + " matches several files where one is needed");
    }
    return cluster.storage().source(files.get(0));
  }
}
