package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.discover.SequenceSet;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;

/** What {@code discover} and {@code enrich} share: the sequences, their control, the test. */
final class SetOptions {
  private static final double USUAL_E_VALUE = 0.05;

  /** With fewer sequences than this, or very long or short ones, finding nothing says little. */
  private static final int FEW = 20;

  private static final int LONG = 2000;
  private static final int SHORT = 10;

  private final Invocation call;
  private final Arguments arguments;
  private final List<Source> files;
  private final Optional<Source> regions;
  private final Optional<Source> control;
  private final Optional<Source> controlRegions;
  private final int width;

  /** Names the inputs, so that a missing one is reported before any is read. */
  SetOptions(Invocation call) throws IOException {
    this.call = call;
    this.arguments = call.arguments();
    arguments.exclude("control", "control-regions");
    arguments.require("control-regions", "regions");
    this.width = arguments.integer("width", 1, Integer.MAX_VALUE);
    if (arguments.has("regions")
        && arguments.operands().isEmpty()
        && !arguments.has("files-from")) {
      throw new UsageException("--regions needs a genome or its index as FILE");
    }
    this.files = call.sources();
    this.regions = source("regions");
    this.control = source("control");
    this.controlRegions = source("control-regions");
    if (controlRegions.isPresent() && !files.stream().allMatch(SetOptions::canBeReadTwice)) {
      throw new UsageException("--control-regions reads the genome again, so it must be a file");
    }
  }

  private static boolean canBeReadTwice(Source source) {
    return source.path().filter(Files::isRegularFile).isPresent();
  }

  private Optional<Source> source(String option) throws IOException {
    Optional<String> name = arguments.text(option);
    return name.isEmpty() ? Optional.empty() : Optional.of(call.source(name.get()));
  }

  static List<Option> options() {
    return List.of(
        Flags.value(
            "regions",
            "BED",
            "Take these regions, as BED or narrowPeak, from FILE, a genome or its index."),
        Flags.value(
            "width",
            "N",
            "Take N bases around each region's summit, or around the middle of a region or"
                + " sequence that has none."),
        Flags.value(
            "control",
            "FILE",
            "Compare with these sequences (default: a shuffle of each sequence that keeps its"
                + " 3-mers and Ns)."),
        Flags.value("control-regions", "BED", "Compare with these regions of the same genome."),
        Flags.flag("skip-masked", "Treat lower-case letters as N."),
        Flags.value("e-value", "E", "Write only motifs with at most this E-value (default: 0.05)."),
        Flags.value("seed", "N", "The seed of all random choices (default: 0)."),
        Flags.value(
            "report",
            "FILE.html",
            "Also write a self-contained page with each motif's logo, matches, share and"
                + " positions."),
        Flags.noHeader(),
        Flags.filesFrom());
  }

  static double eValue(Arguments arguments) {
    return arguments.has("e-value") ? arguments.decimals("e-value", 1)[0] : USUAL_E_VALUE;
  }

  static long seed(Arguments arguments) {
    return arguments.number("seed", 0, Long.MAX_VALUE, 0);
  }

  /** Opens the file of an option, if it is given. */
  Optional<OutputStream> output(String option) throws IOException {
    Optional<String> name = arguments.text(option);
    return name.isEmpty() ? Optional.empty() : Optional.of(call.outputs().compressed(name.get()));
  }

  static <T> void writeAll(List<T> results, Receiver<T> writer) throws IOException {
    for (T result : results) {
      writer.accept(result);
    }
    writer.flush();
  }

  List<Source> files() {
    return files;
  }

  SequenceSet sequences() throws IOException {
    SequenceSet sequences =
        masked(
            regions.isPresent()
                ? cut(regions.get())
                : SequenceSet.read(files, call.execution()).middles(width));
    call.explain(sequences.size() + " sequences with " + sequences.letters() + " letters");
    call.count("records", sequences.size());
    call.count("letters", sequences.letters());
    return sequences;
  }

  /** Empty if the control is to be shuffled. */
  Optional<SequenceSet> control() throws IOException {
    if (controlRegions.isPresent()) {
      return Optional.of(masked(cut(controlRegions.get())));
    }
    return control.isEmpty()
        ? Optional.empty()
        : Optional.of(masked(SequenceSet.read(List.of(control.get()), call.execution())));
  }

  private SequenceSet cut(Source bed) throws IOException {
    return arguments.has("width")
        ? SequenceSet.summits(bed, width, files, call.execution())
        : SequenceSet.regions(bed, files, call.execution());
  }

  private SequenceSet masked(SequenceSet set) {
    return arguments.has("skip-masked") ? set.withoutMasked() : set;
  }

  /**
   * Counts the motifs found, and warns if there are none, with the likely cause if there is one.
   */
  void conclude(int motifs, SequenceSet sequences) {
    call.count("motifs", motifs);
    if (motifs > 0) {
      return;
    }
    long length = sequences.letters() / sequences.size();
    String cause = "";
    if (sequences.size() < FEW) {
      cause = "; the test counts sequences, and there are only " + sequences.size();
    } else if (length > LONG || (length < SHORT && regions.isPresent())) {
      cause = "; the sequences have " + length + " letters on average, so try --width 200";
    }
    call.warn(
        "no motif is enriched with an E-value of at most "
            + arguments.text("e-value").orElse(Double.toString(USUAL_E_VALUE))
            + cause);
  }
}
