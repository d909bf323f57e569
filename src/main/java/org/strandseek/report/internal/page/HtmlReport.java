package org.strandseek.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.strandseek.find.Motif;
import org.strandseek.find.Totals;
import org.strandseek.report.internal.table.HitLayout;
import org.strandseek.seq.Alphabet;

/** One self-contained page about a search. Every name in it goes through {@link Markup#escape}. */
public final class HtmlReport {
  private static final int MOST_PATTERNS = 1000;
  private static final int MOST_LOGOS = 8;
  private static final int LONGEST_CELL = 80;

  private final HitStatistics statistics;
  private final StringBuilder page = new StringBuilder();

  /** The patterns' indexes, by falling hits. */
  private final List<Integer> ranked;

  private HtmlReport(HitStatistics statistics) {
    this.statistics = statistics;
    this.ranked =
        IntStream.range(0, statistics.motifs.size())
            .boxed()
            .sorted(Comparator.comparingLong(motif -> -hits(motif)))
            .toList();
  }

  /** {@code letters} is the alphabet of what matched, and {@code unit} that of positions. */
  public static void write(
      HitStatistics statistics,
      Totals totals,
      String command,
      Alphabet letters,
      String unit,
      OutputStream out)
      throws IOException {
    HtmlReport report = new HtmlReport(statistics);
    report
        .page
        .append("<p><code>")
        .append(Markup.escape(Markup.shorten(command, 2000)))
        .append("</code></p>\n<p class='totals'>");
    report.page.append(
        String.format(
            Locale.ROOT,
            "<b>%,d</b> hits of <b>%,d</b> patterns in <b>%,d</b> of %,d records (%,d %s)</p>\n",
            totals.results(),
            statistics.motifs.size(),
            statistics.recordsWithHits,
            totals.records(),
            totals.letters(),
            unit));
    report.addPatterns();
    if (totals.results() > 0) {
      report.addBars(totals.results());
      report.addTracks(unit);
      if (letters != Alphabet.TEXT) {
        report.addLogos(letters == Alphabet.DNA);
      }
      report.addRows(totals.results());
    }
    try (InputStream template =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
      out.write(
          new String(template.readAllBytes(), UTF_8)
              .replace("<!-- content -->", report.page)
              .getBytes(UTF_8));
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

  private void addPatterns() {
    heading(
        "Patterns", Math.min(MOST_PATTERNS, ranked.size()), ranked.size(), "with the most hits");
    table(
        List.of("name", "pattern", "hits", "plus", "minus", "records"),
        ranked.stream()
            .limit(MOST_PATTERNS)
            .map(
                motif -> {
                  Motif pattern = statistics.motifs.get(motif);
                  return List.<Object>of(
                      pattern.name(),
                      pattern.sequence(),
                      hits(motif),
                      statistics.plus[motif],
                      statistics.minus[motif],
                      statistics.records[motif]);
                })
            .toList());
  }

  private void addBars(long total) {
    page.append("<div class='pair'><div><h2>By strand</h2><table class='bars'>");
    bar("plus", Arrays.stream(statistics.plus).sum(), total, "plus");
    bar("minus", Arrays.stream(statistics.minus).sum(), total, "minus");
    page.append("</table></div><div><h2>By errors</h2><table class='bars'>");
    long[] byErrors = statistics.byErrors;
    for (int errors = 0, width = (byErrors.length + 15) / 16;
        errors < byErrors.length;
        errors += width) {
      int end = Math.min(byErrors.length, errors + width);
      bar(
          end == errors + 1 ? String.valueOf(errors) : errors + " to " + (end - 1),
          Arrays.stream(byErrors, errors, end).sum(),
          total,
          "plain");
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
        "commonest patterns that were followed");
    page.append("<div class='logos'>");
    for (int motif : shown) {
      page.append("<div><h3>")
          .append(text(statistics.motifs.get(motif).name()))
          .append("</h3>")
          .append(Charts.logo(Objects.requireNonNull(statistics.logos.get(motif)), dna))
          .append("</div>\n");
    }
    page.append("</div>");
  }

  private void addRows(long total) {
    heading("Hits", statistics.rows.size(), total, "first");
    HitLayout layout = new HitLayout();
    table(layout.names(), statistics.rows.stream().map(layout::values).toList());
  }

  private void table(List<String> columns, List<List<Object>> rows) {
    page.append("<div class='scroll'><table class='sortable'><thead><tr>");
    for (int i = 0; i < columns.size(); i++) {
      page.append(rows.get(0).get(i) instanceof Number ? "<th class='number'>" : "<th>")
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
                : "<td>" + text(cell.toString()));
      }
      page.append('\n');
    }
    page.append("</table></div>\n");
  }

  private static String text(String value) {
    return Markup.escape(Markup.shorten(value, LONGEST_CELL));
  }
}
