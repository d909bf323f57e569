package org.strandseek.report.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.Locale;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.strandseek.compare.Match;
import org.strandseek.compare.Sequences;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Strand;

/**
 * A dot plot, A to the right and B upward. Every match darkens the pixels that it crosses by the
 * letters that it has there, so neither memory nor the file grows with their number, and a dense
 * diagonal stands out from scattered repeats. The longest are also drawn as lines.
 */
public final class DotPlot implements Receiver<Match> {
  private static final int SIDE = 720;
  private static final int LEFT = 100;
  private static final int TOP = 64;
  private static final int WIDTH = LEFT + SIDE + 40;
  private static final int HEIGHT = TOP + SIDE + 62;
  private static final int MOST_LINES = 2000;
  private static final int GREY = 0xBBBBBB;

  /** In few steps of opacity, the picture compresses well. */
  private static final int SHADES = 6;

  private final Axis across;
  private final Axis upward;
  private final String unit;
  private final int minLength;
  private final float[] plus = new float[SIDE * SIDE];
  private final float[] minus = new float[SIDE * SIDE];
  private final PriorityQueue<Match> lines =
      new PriorityQueue<>(Comparator.comparingInt(Match::length));
  private @Nullable Match longest;
  private long count;

  /** The records of one file, end to end. */
  private static final class Axis {
    final String title;
    final Sequences records;
    final long[] starts;
    final long length;

    Axis(String title, Sequences records) {
      this.title = title;
      this.records = records;
      starts = new long[records.size() + 1];
      for (int record = 0; record < records.size(); record++) {
        starts[record + 1] = starts[record] + records.length(record);
      }
      length = Math.max(1, starts[records.size()]);
    }

    double pixel(int record, double position) {
      return (starts[record] + position) * SIDE / length;
    }
  }

  /** {@code unit} is what a letter is called: bp, aa or B. The caption names {@code minLength}. */
  public DotPlot(
      String titleA, Sequences a, String titleB, Sequences b, String unit, int minLength) {
    this.across = new Axis(titleA, a);
    this.upward = new Axis(titleB, b);
    this.unit = unit;
    this.minLength = minLength;
  }

  private double x(Match match, double share) {
    return across.pixel(match.recordA(), match.startA() + share * match.length());
  }

  private double y(Match match, double share) {
    return SIDE
        - upward.pixel(
            match.recordB(),
            match.startB() + (match.strand() == Strand.PLUS ? share : 1 - share) * match.length());
  }

  @Override
  public void accept(Match match) {
    if (match.length() == 0) {
      return;
    }
    count++;
    longest = longest == null || match.length() > longest.length() ? match : longest;
    double pixels = (double) match.length() * SIDE / Math.min(across.length, upward.length);
    int steps = (int) Math.ceil(pixels);
    float[] layer = match.strand() == Strand.PLUS ? plus : minus;
    for (int step = 0; step < steps; step++) {
      double share = (step + 0.5) / steps;
      layer[
              Math.min(SIDE - 1, (int) y(match, share)) * SIDE
                  + Math.min(SIDE - 1, (int) x(match, share))] +=
          (float) (pixels / steps);
    }
    if (pixels >= 2 && (lines.size() < MOST_LINES || match.length() > lines.element().length())) {
      lines.add(match);
      if (lines.size() > MOST_LINES) {
        lines.remove();
      }
    }
  }

  public void write(OutputStream out, boolean png) throws IOException {
    Canvas canvas = png ? new PngCanvas(WIDTH, HEIGHT) : new SvgCanvas(WIDTH, HEIGHT);
    drawAxis(canvas, across, false);
    drawAxis(canvas, upward, true);
    canvas.pixels(LEFT, TOP, SIDE, shade());
    for (Match match : lines.stream().sorted(Comparator.comparingInt(Match::length)).toList()) {
      canvas.line(
          LEFT + x(match, 0),
          TOP + y(match, 0),
          LEFT + x(match, 1),
          TOP + y(match, 1),
          match.strand() == Strand.PLUS ? Markup.PLUS_COLOUR : Markup.MINUS_COLOUR,
          1.5);
    }
    canvas.text(
        String.format(Locale.ROOT, "%,d matches of %,d %s or more", count, minLength, unit),
        LEFT,
        24,
        0,
        false);
    canvas.line(LEFT + 290, 25, LEFT + 302, 13, Markup.PLUS_COLOUR, 2.5);
    canvas.text("same strand", LEFT + 308, 24, 0, false);
    canvas.line(LEFT + 404, 13, LEFT + 416, 25, Markup.MINUS_COLOUR, 2.5);
    canvas.text("opposite strand", LEFT + 422, 24, 0, false);
    if (longest != null) {
      canvas.ring(LEFT + x(longest, 0.5), TOP + y(longest, 0.5), 9, 0);
      canvas.ring(LEFT + 548, 19, 6, 0);
      canvas.text(
          String.format(Locale.ROOT, "longest, %,d %s", longest.length(), unit),
          LEFT + 560,
          24,
          0,
          false);
    }
    canvas.write(out);
  }

  /**
   * Opacity by the logarithm of how full a pixel is. One that is nearly full also tints its
   * neighbours.
   */
  private int[] shade() {
    double fullest = 0;
    for (int i = 0; i < plus.length; i++) {
      fullest = Math.max(fullest, plus[i] + minus[i]);
    }
    // Over a thousandfold range; and in repeats, where a pixel is crossed many times, from the top.
    double top = Math.max(Math.min(fullest, 0.5), fullest / 30);
    int[] argb = new int[plus.length];
    for (int i = 0; i < plus.length; i++) {
      double fill = (plus[i] + minus[i]) / top;
      if (fill > 0) {
        int shade =
            (int) Math.max(1, Math.min(SHADES, Math.round(SHADES * (1 + Math.log10(fill) / 3))));
        int pixel =
            (255 * shade / SHADES) << 24
                | (plus[i] >= minus[i] ? Markup.PLUS_COLOUR : Markup.MINUS_COLOUR);
        argb[i] = pixel >>> 24 > argb[i] >>> 24 ? pixel : argb[i];
        if (shade >= SHADES - 1 && (i + 1) % SIDE != 0) {
          argb[i + 1] = pixel;
        }
      }
    }
    return argb;
  }

  private void drawAxis(Canvas canvas, Axis axis, boolean vertical) {
    double lastBorder = -3;
    for (int record = 0; record <= axis.records.size(); record++) {
      double from = axis.pixel(record, 0);
      if (from - lastBorder >= 3) {
        rule(canvas, vertical, from, 0, SIDE, GREY);
        lastBorder = from;
      }
      double room = record == axis.records.size() ? 0 : axis.pixel(record + 1, 0) - from;
      if (room >= 32) {
        String name = Markup.shorten(axis.records.name(record), (int) (room / 8));
        canvas.text(
            name,
            vertical ? LEFT + SIDE + 18 : LEFT + from + room / 2,
            vertical ? TOP + SIDE - from - room / 2 : TOP - 8,
            0.5,
            vertical);
      }
    }
    rule(canvas, vertical, 0, 0, SIDE, 0);
    rule(canvas, vertical, SIDE, 0, SIDE, 0);
    long step = Markup.tickStep(axis.length, 10);
    for (long tick = 0; tick <= axis.length; tick += step) {
      double at = (double) tick * SIDE / axis.length;
      rule(canvas, vertical, at, -5, 0, 0);
      String label = tick == 0 ? "0" : Markup.length(tick, axis.length, unit);
      canvas.text(
          label,
          vertical ? LEFT - 9 : LEFT + at,
          vertical ? TOP + SIDE - at + 4 : TOP + SIDE + 21,
          vertical ? 1 : 0.5,
          false);
    }
    canvas.text(
        Markup.shorten(axis.title, 90),
        vertical ? 22 : LEFT + SIDE / 2.0,
        vertical ? TOP + SIDE / 2.0 : HEIGHT - 14,
        0.5,
        vertical);
  }

  /** A line across an axis, at a place along it. */
  private static void rule(
      Canvas canvas, boolean verticalAxis, double at, double from, double to, int colour) {
    if (verticalAxis) {
      canvas.line(LEFT + from, TOP + SIDE - at, LEFT + to, TOP + SIDE - at, colour, 1);
    } else {
      canvas.line(LEFT + at, TOP + SIDE - from, LEFT + at, TOP + SIDE - to, colour, 1);
    }
  }
}
