package org.strandseek.report.internal.page;

import java.util.Collections;
import java.util.Locale;
import org.strandseek.discover.Occurrence;
import org.strandseek.discover.internal.known.Shape;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.Dna;

/** The pictures of a {@link MotifPage}, as inline SVG. */
final class MotifCharts {
  private static final int WIDTH = 294;
  private static final int HEIGHT = 56;

  private MotifCharts() {}

  /** A matrix's logo on a strand, moved to the right by some positions. */
  static String logo(Matrix matrix, Strand strand, int indent) {
    long[][] counts = new long[matrix.width()][26];
    for (int position = 0; position < counts.length; position++) {
      double[] chances =
          Shape.probabilities(
              matrix, strand == Strand.PLUS ? position : counts.length - 1 - position);
      for (int base = 0; base < 4; base++) {
        int letter = Dna.letter(strand == Strand.PLUS ? base : 3 - base);
        counts[position][letter - 'A'] = Math.round(1e6 * chances[base]);
      }
    }
    return "<div style='margin-left:"
        + indent * Charts.LETTER_WIDTH
        + "px'>"
        + Charts.logo(counts, true)
        + "</div>";
  }

  /** Where the best sites lie: bars for the sequences and a line for the control, on one scale. */
  static String positions(Occurrence sequences, Occurrence control) {
    double scale = HEIGHT / Math.max(1e-9, Math.max(peak(sequences), peak(control)));
    double step = (double) WIDTH / sequences.positions().size();
    StringBuilder bars = new StringBuilder();
    StringBuilder line = new StringBuilder();
    for (int bin = 0; bin < sequences.positions().size(); bin++) {
      double ours = scale * sequences.positions().get(bin) / sequences.sequences();
      double theirs = scale * control.positions().get(bin) / control.sequences();
      bars.append(String.format(Locale.ROOT, "M%.1f 0v%.1fh%.1fV0z", bin * step, -ours, step - 1));
      line.append(
          String.format(
              Locale.ROOT, "%s%.1f %.1fh%.1f", bin == 0 ? "M" : "L", bin * step, -theirs, step));
    }
    return String.format(
        Locale.ROOT,
        "<svg viewBox='0 %d %d %d' role='img' aria-label='Where the best sites lie'>"
            + "<path class='plus' d='%s'/><path class='control' d='%s'/>"
            + "<text y='14'>start</text><text x='%d' y='14' text-anchor='middle'>best site's place"
            + "</text><text x='%2$d' y='14' text-anchor='end'>end</text></svg>",
        -HEIGHT - 8,
        WIDTH,
        HEIGHT + 26,
        bars,
        line,
        WIDTH / 2);
  }

  private static double peak(Occurrence occurrence) {
    return (double) Collections.max(occurrence.positions()) / occurrence.sequences();
  }
}
