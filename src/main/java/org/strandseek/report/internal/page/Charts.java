package org.strandseek.report.internal.page;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The report's pictures, as inline SVG. */
final class Charts {
  private static final int TRACK_WIDTH = 900;
  private static final int TRACK_HALF = 26;
  static final int LETTER_WIDTH = 15;
  private static final int LOGO_HEIGHT = 70;

  private Charts() {}

  /** Plus-strand hits above a line and minus-strand hits below it. */
  static String track(HitStatistics.Track track, String unit) {
    long most =
        Math.max(
            1,
            LongStream.concat(Arrays.stream(track.plus), Arrays.stream(track.minus))
                .max()
                .orElse(0));
    double scale = (double) TRACK_WIDTH / Math.max(1, track.length);
    StringBuilder up = new StringBuilder();
    StringBuilder down = new StringBuilder();
    for (int bin = 0; bin < HitStatistics.BINS; bin++) {
      double x = bin * track.binWidth * scale;
      double width = Math.min(track.binWidth * scale * 0.9, TRACK_WIDTH - x);
      up.append(bar(x, width, track.plus[bin], -most));
      down.append(bar(x, width, track.minus[bin], most));
    }
    StringBuilder svg =
        new StringBuilder(
            "<svg viewBox='0 "
                + (-TRACK_HALF - 2)
                + " "
                + (TRACK_WIDTH + 90)
                + " "
                + (2 * TRACK_HALF + 22)
                + "' role='img'>");
    svg.append("<path class='plus' d='")
        .append(up)
        .append("'/><path class='minus' d='")
        .append(down)
        .append("'/><path class='axis' d='M0 0H" + TRACK_WIDTH + "'/>");
    long step = Markup.tickStep(track.length, 9);
    for (long tick = 0; tick <= track.length; tick += step) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path class='axis' d='M%.0f %dv5'/><text x='%1$.0f' y='%d'>%s</text>",
              tick * scale,
              TRACK_HALF,
              TRACK_HALF + 17,
              Markup.length(tick, track.length, unit)));
    }
    return svg
        + String.format(
            Locale.ROOT,
            "<text x='%d' y='%d'>peak %,d</text></svg>",
            TRACK_WIDTH + 8,
            -TRACK_HALF + 8,
            most);
  }

  private static String bar(double x, double width, long count, long full) {
    double height =
        Math.copySign(Math.max(1, (double) count * TRACK_HALF / Math.abs(full)), (double) full);
    return count == 0 ? "" : String.format(Locale.ROOT, "M%.1f 0v%.1fh%.1fV0z", x, height, width);
  }

  /** A sequence logo: each stack is as high as its position's information, in bits. */
  static String logo(long[][] counts, boolean dna) {
    double most = Math.log(dna ? 4 : 20) / Math.log(2);
    int width = 44 + LETTER_WIDTH * counts.length;
    StringBuilder svg =
        new StringBuilder(
            "<svg width='"
                + width
                + "' height='"
                + (LOGO_HEIGHT + 26)
                + "' viewBox='-42 -8 "
                + width
                + " "
                + (LOGO_HEIGHT + 26)
                + "' role='img'>");
    svg.append(
        String.format(
            Locale.ROOT,
            "<path class='axis' d='M-3 0V%d'/><text x='-42' y='8'>%.0f bits</text><text x='-14'"
                + " y='%1$d'>0</text>",
            LOGO_HEIGHT,
            most));
    for (int position = 0; position < counts.length; position++) {
      long[] column = counts[position].clone();
      if (dna) {
        column['T' - 'A'] += column['U' - 'A'];
        column['U' - 'A'] = 0;
      }
      double total = Arrays.stream(column).sum();
      double entropy =
          Arrays.stream(column)
              .filter(count -> count > 0)
              .mapToDouble(count -> -count / total * Math.log(count / total) / Math.log(2))
              .sum();
      double base = LOGO_HEIGHT;
      for (int letter :
          IntStream.range(0, 26)
              .boxed()
              .sorted(Comparator.comparingLong(i -> column[i]))
              .toList()) {
        double height =
            column[letter] == 0
                ? 0
                : column[letter] / total * (most - entropy) / most * LOGO_HEIGHT;
        if (height >= 0.4) {
          // A capital of the 20-pixel font is about 14.6 pixels high.
          svg.append(
              String.format(
                  Locale.ROOT,
                  "<text class='letter %s%c' textLength='%d' lengthAdjust='spacingAndGlyphs'"
                      + " transform='translate(%d %.1f) scale(1 %.3f)'>%2$c</text>",
                  dna ? "n" : "a",
                  'A' + letter,
                  LETTER_WIDTH - 1,
                  position * LETTER_WIDTH,
                  base,
                  height / 14.8));
          base -= height;
        }
      }
      if (position % 5 == 4 || position == 0) {
        svg.append(
            String.format(
                Locale.ROOT,
                "<text x='%d' y='%d' text-anchor='middle'>%d</text>",
                position * LETTER_WIDTH + 7,
                LOGO_HEIGHT + 15,
                position + 1));
      }
    }
    return svg + "</svg>";
  }
}
