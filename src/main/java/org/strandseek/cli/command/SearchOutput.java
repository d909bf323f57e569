package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.find.RecordInfo;
import org.strandseek.find.Totals;
import org.strandseek.report.internal.page.Findings;
import org.strandseek.report.internal.page.HitStatistics;
import org.strandseek.report.internal.page.HtmlReport;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.report.internal.table.Gff3;
import org.strandseek.report.internal.table.HitPicture;
import org.strandseek.report.internal.table.PrettyHits;
import org.strandseek.report.internal.table.RowLayout;
import org.strandseek.report.internal.table.RowTable;
import org.strandseek.search.RecordReceiver;
import org.strandseek.search.internal.run.Draft;
import org.strandseek.search.internal.run.HitSink;
import org.strandseek.search.internal.run.Relay;
import org.strandseek.seq.Alphabet;

/** Where {@code find} and {@code scan} send their hits: rows or counts, the page, the summary. */
final class SearchOutput<H> {
  /** The formats that both write. */
  enum Format {
    TSV,
    BED,
    GFF3,
    JSONL,
    PRETTY
  }

  private record Page<H>(HitStatistics<H> statistics, OutputStream out) {}

  private final Invocation call;
  private final Format format;
  private final Findings<H> findings;
  private final UnaryOperator<H> asDrawn;
  private final OutputStream out;
  private final @Nullable Page<H> page;

  /**
   * Opens the outputs, which is to be done after the inputs are named. {@code asDrawn} gives a hit
   * the form in which it is aligned to its motif, for the page's logos and for {@code pretty}.
   */
  SearchOutput(Invocation call, Format format, Findings<H> findings, UnaryOperator<H> asDrawn)
      throws IOException {
    this.call = call;
    this.format = format;
    this.findings = findings;
    this.asDrawn = asDrawn;
    this.out = call.output();
    Optional<String> name = call.arguments().text("report");
    this.page =
        name.isEmpty()
            ? null
            : new Page<>(
                new HitStatistics<>(findings, asDrawn), call.outputs().compressed(name.get()));
  }

  static Option reportOption() {
    return Flags.value(
        "report",
        "FILE.html",
        "Also write a self-contained page with totals, positions and logos.");
  }

  static Format format(Arguments arguments) {
    Format format = arguments.format(Format.values(), Format.TSV);
    if (arguments.has("count") && format != Format.TSV && format != Format.JSONL) {
      throw new UsageException("--count writes tsv or jsonl, not " + Arguments.label(format));
    }
    return format;
  }

  <T> RowTable<T> table(RowLayout<T> layout) {
    return new RowTable<>(layout, out, call.arguments().tableStyle(format == Format.JSONL));
  }

  /** The writer of the chosen format, for hits in a text of some alphabet. */
  RecordReceiver<H> writer(Alphabet alphabet, Function<H, HitPicture> pictures) {
    return switch (format) {
      case TSV, JSONL -> table(findings.layout());
      case BED -> new Bed<>(findings.features(), out, call::warn);
      case GFF3 -> new Gff3<>(findings.features(), out, alphabet);
      case PRETTY ->
          new PrettyHits<>(findings.features(), pictures.compose(asDrawn), out, call.colours());
    };
  }

  boolean hasPage() {
    return page != null;
  }

  /** A receiver that serves a writer and the page, if there is one. */
  HitSink<H> withPage(RecordReceiver<H> writer) {
    return new Relay<>(writer) {
      @Override
      public void accept(H hit) throws IOException {
        super.accept(hit);
        if (page != null) {
          page.statistics.accept(hit);
        }
      }

      @Override
      public void endRecord(RecordInfo record, long length) throws IOException {
        super.endRecord(record, length);
        if (page != null) {
          page.statistics.endRecord(record, length);
        }
      }

      @Override
      public Optional<Draft<H>> draft() {
        return page == null ? Relay.sinkOf(writer).draft() : Optional.empty();
      }

      @Override
      public boolean needsWholeRecords() {
        return page != null || call.reportsCounts();
      }
    };
  }

  void finish(Totals totals) throws IOException {
    if (page != null) {
      HtmlReport.write(page.statistics, totals, call.commandLine(), page.out);
    }
    call.count(findings.terms().motifs(), findings.motifCount());
    SearchOptions.count(call, totals, "hits");
  }
}
