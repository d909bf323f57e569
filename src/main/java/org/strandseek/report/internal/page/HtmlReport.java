package org.strandseek.report.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.strandseek.find.Totals;
import org.strandseek.report.internal.table.RowLayout;
import org.strandseek.seq.Alphabet;

/** One self-contained page about a search. Every name in it goes through {@link Markup#escape}. */
public final class HtmlReport<H> {
  private static final int MOST_MOTIFS = 1000;
  private static final int MOST_LOGOS = 8;
  private static final int LONGEST_CELL = 80;

  private final HitStatistics<H> statistics;
  private final Findings<H> findings;
  private final Findings.Terms terms;
  private final StringBuilder page = new StringBuilder();

  /** The motifs' indexes, by falling hits. */
  private final List<Integer> ranked;

  private HtmlReport(HitStatistics<H> statistics) {
    this.statistics = statistics;
    this.findings = statistics.findings;
    this.terms = findings.terms();
    this.ranked =
        IntStream.range(0, findings.motifCount())
            .boxed()
            .sorted(Comparator.comparingLong(motif -> -hits(motif)))
            .toList();
  }

  public static void write(
      HitStatistics<?> statistics, Totals totals, String command, OutputStream out)
      throws IOException {
    HtmlReport<?> report = new HtmlReport<>(statistics);
    report.addAll(totals, command);
    out.write(Markup.page(report.terms.command(), report.page));
  }

  private void addAll(Totals totals, String command) {
    page.append("<p><code>")
        .append(Markup.escape(Markup.shorten(command, 2000)))
        .append("</code></p>\n<p class='totals'>");
    page.append(
        String.format(
            Locale.ROOT,
            "<b>%,d</b> hits of <b>%,d</b> %s in <b>%,d</b> of %,d records (%,d %s)</p>\n",
            totals.results(),
            findings.motifCount(),
            terms.motifs(),
            statistics.recordsWithHits,
            totals.records(),
            totals.letters(),
            terms.unit()));
    addMotifs();
    if (totals.results() > 0) {
      addBars(totals.results());
      addTracks(terms.unit());
      if (terms.letters() != Alphabet.TEXT) {
        addLogos(terms.letters() == Alphabet.DNA);
      }
      addRows(totals.results());
    }
  }

  private long hits(int motif) {
    return statistics.plus[motif] + statistics.minus[motif];
  }

  private void heading(String title, long shown, long all, String which) {
    page.append("<h2>").append(title).append("</h2>\n");
    if (shown < all) {
      page.append(
          String.format(
              Locale.ROOT, "<p class='note'>Showing the %,d %s, of %,d.</p>\n", shown, which, all));
    }
  }

  private void addMotifs() {
    String title = Character.toUpperCase(terms.motifs().charAt(0)) + terms.motifs().substring(1);
    heading(title, Math.min(MOST_MOTIFS, ranked.size()), ranked.size(), "with the most hits");
    List<String> columns = new ArrayList<>(terms.motifColumns());
    columns.addAll(List.of("hits", "plus", "minus", "records"));
    table(columns, ranked.stream().limit(MOST_MOTIFS).map(this::motifRow).toList());
  }

  private List<Object> motifRow(int motif) {
    List<Object> row = new ArrayList<>(findings.describe(motif));
    row.addAll(
        List.of(
            hits(motif),
            statistics.plus[motif],
            statistics.minus[motif],
            statistics.records[motif]));
    return row;
  }

  private void addBars(long total) {
    page.append("<div class='pair'><div><h2>By strand</h2><table class='bars'>");
    bar("plus", Arrays.stream(statistics.plus).sum(), total, "plus");
    bar("minus", Arrays.stream(statistics.minus).sum(), total, "minus");
    page.append("</table></div><div><h2>By " + terms.grade() + "</h2><table class='bars'>");
    for (Findings.Bar bar : findings.bars(statistics.byGrade)) {
      bar(bar.label(), bar.hits(), total, "plain");
    }
    page.append("</table></div></div>\n");
  }

  private void bar(String label, long count, long total, String kind) {
    page.append(
        String.format(
            Locale.ROOT,
            "<tr><td>%s<td class='number'>%,d<td><div class='bar %s' style='width:%.1f%%'></div>\n",
            label,
            count,
            kind,
            100.0 * count / total));
  }

  private void addTracks(String unit) {
    heading(
        "Where the hits lie",
        statistics.tracks.size(),
        statistics.recordsWithHits,
        "records with the most hits");
    page.append("<p class='note'>Plus strand above the line, minus strand below.</p>\n");
    if (statistics.recordsWithHits > statistics.tracks.size()) {
      page.append("<h3>All records, laid over each other</h3>")
          .append(Charts.track(statistics.overall, unit));
    }
    statistics.tracks.stream()
        .sorted(Comparator.comparingLong(track -> -track.hits))
        .forEach(
            track ->
                page.append(
                    String.format(
                        Locale.ROOT,
                        "<h3>%s <span class='note'>%,d hits</span></h3>%s\n",
                        text(track.name),
                        track.hits,
                        Charts.track(track, unit))));
  }

  private void addLogos(boolean dna) {
    List<Integer> shown =
        ranked.stream().filter(statistics.logos::containsKey).limit(MOST_LOGOS).toList();
    heading(
        "What matched",
        shown.size(),
        ranked.stream().filter(motif -> hits(motif) > 0).count(),
        "commonest " + terms.motifs() + " that were followed");
    page.append("<div class='logos'>");
    for (int motif : shown) {
      page.append("<div><h3>")
          .append(text(findings.describe(motif).get(0)))
          .append("</h3>")
          .append(Charts.logo(Objects.requireNonNull(statistics.logos.get(motif)), dna))
          .append("</div>\n");
    }
    page.append("</div>");
  }

  private void addRows(long total) {
    heading("Hits", statistics.rows.size(), total, "first");
    RowLayout<H> layout = findings.layout();
    table(layout.names(), statistics.rows.stream().map(layout::values).toList());
  }

  private void table(List<String> columns, List<List<Object>> rows) {
    page.append("<div class='scroll'><table class='sortable'><thead><tr>");
    for (int i = 0; i < columns.size(); i++) {
      page.append(!(rows.get(0).get(i) instanceof String) ? "<th class='number'>" : "<th>")
          .append("<button>")
          .append(columns.get(i))
          .append("</button>");
    }
    page.append("<tbody>\n");
    for (List<Object> row : rows) {
      page.append("<tr>");
      for (Object cell : row) {
        page.append(
            cell instanceof Number number
                ? String.format(Locale.ROOT, "<td class='number'>%,d", number.longValue())
                : (cell instanceof String ? "<td>" : "<td class='number'>")
                    + text(cell.toString()));
      }
      page.append('\n');
    }
    page.append("</table></div>\n");
  }

  private static String text(String value) {
    return Markup.escape(Markup.shorten(value, LONGEST_CELL));
  }
}
