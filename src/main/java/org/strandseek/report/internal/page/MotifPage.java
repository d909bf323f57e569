package org.strandseek.report.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.strandseek.discover.DiscoveredMotif;
import org.strandseek.discover.Enrichment;
import org.strandseek.discover.KnownMatch;
import org.strandseek.discover.Occurrence;
import org.strandseek.discover.SequenceSet;
import org.strandseek.discover.internal.known.KnownMatrices;
import org.strandseek.matrix.Matrix;
import org.strandseek.report.internal.table.Decimal;
import org.strandseek.seq.Strand;

/** One self-contained page about a set's motifs. Every name in it goes through {@link #text}. */
public final class MotifPage {
  private static final int MOST_MOTIFS = 1000;
  private static final int LONGEST_NAME = 80;

  private final StringBuilder page = new StringBuilder();
  private final SequenceSet sequences;

  /** Begins the page with the call that made it. */
  public MotifPage(String commandLine, SequenceSet sequences) {
    this.sequences = sequences;
    add("<p><code>%s</code></p>\n", Markup.escape(Markup.shorten(commandLine, 2000)));
  }

  /** Under each motif's logo stands that of its best match. */
  public void writeDiscovered(List<DiscoveredMotif> motifs, OutputStream out) throws IOException {
    totals(motifs.size(), motifs.size() == 1 ? "motif" : "motifs");
    for (DiscoveredMotif motif : motifs) {
      String logos =
          motif.matches().isEmpty()
              ? MotifCharts.logo(motif.matrix(), Strand.PLUS, 0)
              : overEachOther(motif.matrix(), motif.matches().get(0));
      section(motif.enrichment(), logos, motif.matches());
    }
    out.write(Markup.page("discover", page, "motifs.css"));
  }

  /** A matrix's matches are the others in its collection that it is like. */
  public void writeEnriched(List<Enrichment> results, List<Matrix> tested, OutputStream out)
      throws IOException {
    totals(results.size(), String.format(Locale.ROOT, "of %,d matrices enriched", tested.size()));
    if (results.size() > MOST_MOTIFS) {
      add("<p class='note'>Showing the %,d most significant.</p>\n", MOST_MOTIFS);
    }
    KnownMatrices known = new KnownMatrices(tested);
    for (Enrichment result : results.subList(0, Math.min(MOST_MOTIFS, results.size()))) {
      Matrix matrix = result.matrix();
      section(result, MotifCharts.logo(matrix, Strand.PLUS, 0), known.matches(matrix));
    }
    out.write(Markup.page("enrich", page, "motifs.css"));
  }

  private void totals(int motifs, String what) {
    add(
        "<p class='totals'><b>%,d</b> %s in <b>%,d</b> sequences (%,d bp)</p>\n",
        motifs, what, sequences.size(), sequences.letters());
  }

  private static String overEachOther(Matrix motif, KnownMatch match) {
    return MotifCharts.logo(motif, Strand.PLUS, Math.max(0, -match.offset()))
        + "<p class='note'>"
        + text(match.matrix())
        + (match.strand() == Strand.MINUS ? ", reverse complement" : "")
        + "</p>"
        + MotifCharts.logo(match.matrix(), match.strand(), Math.max(0, match.offset()));
  }

  private void section(Enrichment result, String logos, List<KnownMatch> matches) {
    add(
        "<section class='motif'><h2>%s <span class='note'>E-value %s, enrichment %.1f, score from"
            + " %.2f</span></h2>\n<div class='stack'>%s",
        text(result.matrix()),
        Decimal.POWER_OF_TEN.spell(result.log10EValue()),
        result.ratio(),
        result.threshold(),
        logos);
    for (int i = 0; i < matches.size(); i++) {
      KnownMatch match = matches.get(i);
      add(i == 0 ? "<p>Resembles " : ", ");
      add("%s <span class='note'>(%.2f)</span>", text(match.matrix()), match.similarity());
    }
    add("</div>\n<div><table class='bars'>");
    share("sequences", result.sequences(), "plus");
    share("control", result.control(), "plain");
    add(
        "</table>%s</div></section>\n",
        MotifCharts.positions(result.sequences(), result.control()));
  }

  private void share(String set, Occurrence occurrence, String colour) {
    add(
        "<tr title='%,d of %,d have a site'><td>%s<td class='number'>%.1f%%"
            + "<td><div class='bar %s' style='width:%4$.1f%%'></div>\n",
        occurrence.hits(),
        occurrence.sequences(),
        set,
        100.0 * occurrence.hits() / occurrence.sequences(),
        colour);
  }

  private void add(String format, Object... values) {
    page.append(String.format(Locale.ROOT, format, values));
  }

  private static String text(Matrix matrix) {
    return Markup.escape(Markup.shorten(matrix.toString(), LONGEST_NAME));
  }
}
