package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.discover.DiscoveredMotif;
import org.strandseek.discover.MotifDiscovery;
import org.strandseek.discover.SequenceSet;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;
import org.strandseek.matrix.Matrices;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.Site;
import org.strandseek.report.internal.page.MotifPage;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.report.internal.table.DiscoveryLayout;
import org.strandseek.report.internal.table.Gff3;
import org.strandseek.report.internal.table.MatrixWriters;
import org.strandseek.report.internal.table.RowTable;
import org.strandseek.report.internal.table.SiteLayout;
import org.strandseek.seq.Alphabet;

/** {@code strandseek discover}. */
public final class DiscoverCommand implements Command {
  private enum MotifFormat {
    MEME,
    JASPAR,
    TSV,
    JSONL
  }

  @Override
  public String name() {
    return "discover";
  }

  @Override
  public String purpose() {
    return "find the motifs that are enriched in a set of sequences";
  }

  @Override
  public String usage() {
    return "[options] [FILE...]";
  }

  @Override
  public String description() {
    return """
    Learns weight matrices from ChIP-seq peaks, promoters or the like, on both strands. Each is
    tested on sequences that were held out from the search, and written only if it passes. Finding
    none is a result: the status is 0, with a warning.
    """;
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        new ArrayList<>(
            List.of(
                Flags.value("motifs", "N", "Stop after N motifs (default: 10)."),
                Flags.value("min-width", "N", "The fewest positions of a motif (default: 6)."),
                Flags.value("max-width", "N", "The most (default: 30)."),
                Flags.value(
                    "known",
                    "MATRICES",
                    "Name each motif's best matches among these matrices. Repeatable."),
                Flags.value(
                    "sites",
                    "FILE",
                    "Also write the motifs' sites: as scan's table, or as the name's ending asks"
                        + " (.bed, .gff3, .jsonl)."),
                Flags.value(
                    "format", "meme|jaspar|tsv|jsonl", "The output's format (default: meme).")));
    options.addAll(SetOptions.options());
    return options;
  }

  @Override
  public String examples() {
    return """
    # the motifs of some peaks, as matrices for scan or the MEME suite
    strandseek discover data/peaks.fa
    # as a table, named after their matches in a collection, with a page to look at
    strandseek discover --known data/operators.fa --format tsv --report motifs.html data/peaks.fa
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    MotifFormat format = arguments.format(MotifFormat.values(), MotifFormat.MEME);
    String siteFormat = arguments.impliedFormat("sites", List.of("tsv", "bed", "gff3", "jsonl"));
    MotifDiscovery.Builder builder = UsageException.checked(() -> builder(arguments));
    SetOptions sets = new SetOptions(call);
    MotifDiscovery discovery = builder.known(known(call)).build();
    OutputStream out = call.output();
    Optional<OutputStream> sites = sets.output("sites");
    Optional<OutputStream> report = sets.output("report");

    SequenceSet sequences = sets.sequences();
    Optional<SequenceSet> control = sets.control();
    List<DiscoveredMotif> motifs =
        control.isPresent()
            ? discovery.discover(sequences, control.get(), call.execution())
            : discovery.discover(sequences, call.execution());
    sets.conclude(motifs.size(), sequences);

    switch (format) {
      case MEME -> MatrixWriters.meme(motifs, sequences.background(), out);
      case JASPAR -> MatrixWriters.jaspar(motifs, out);
      case TSV, JSONL ->
          SetOptions.writeAll(
              motifs,
              new RowTable<>(
                  new DiscoveryLayout(), out, arguments.tableStyle(format == MotifFormat.JSONL)));
    }
    if (sites.isPresent()) {
      SetOptions.writeAll(sites(motifs, sets.files()), siteWriter(siteFormat, sites.get(), call));
    }
    if (report.isPresent()) {
      new MotifPage(call.commandLine(), sequences).writeDiscovered(motifs, report.get());
    }
  }

  private static MotifDiscovery.Builder builder(Arguments arguments) {
    // A default gives way to the other limit, so that either can be set alone.
    int least =
        arguments.integer("min-width", 1, Math.min(6, arguments.integer("max-width", 1, 6)));
    return MotifDiscovery.builder()
        .widths(least, arguments.integer("max-width", 1, Math.max(30, least)))
        .motifs(arguments.integer("motifs", 1, 10))
        .eValue(SetOptions.eValue(arguments))
        .seed(SetOptions.seed(arguments));
  }

  private static List<Matrix> known(Invocation call) throws IOException {
    List<Matrix> known = new ArrayList<>();
    for (String name : call.arguments().all("known")) {
      known.addAll(Matrices.read(call.source(name), call::warn));
    }
    return known;
  }

  /** In the order of a scan. A site that lies in two regions is there once. */
  private static List<Site> sites(List<DiscoveredMotif> motifs, List<Source> files) {
    return motifs.stream()
        .flatMap(motif -> motif.sites().stream())
        .distinct()
        .sorted(
            Comparator.<Site>comparingInt(site -> files.indexOf(site.record().source()))
                .thenComparingLong(site -> site.record().number())
                .thenComparingLong(Site::start))
        .toList();
  }

  private static Receiver<Site> siteWriter(String format, OutputStream out, Invocation call) {
    SiteLayout layout = new SiteLayout(false);
    return switch (format) {
      case "bed" -> new Bed<>(layout, out, call::warn);
      case "gff3" -> new Gff3<>(layout, out, Alphabet.DNA);
      default -> new RowTable<>(layout, out, call.arguments().tableStyle(format.equals("jsonl")));
    };
  }
}
