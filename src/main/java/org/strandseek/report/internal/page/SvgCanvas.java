package org.strandseek.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Locale;

/** A canvas that becomes an SVG file. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            + " width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\""
            + " font-size=\"%d\" stroke-linecap=\"round\">",
        width, height, FONT_SIZE);
    add("<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", width, height);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, int colour, double width) {
    add(
        "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.1f\"/>",
        x1, y1, x2, y2, Markup.colour(colour), width);
  }

  @Override
  public void ring(double x, double y, double radius, int colour) {
    add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"none\" stroke=\"%s\""
            + " stroke-width=\"1.5\"/>",
        x, y, radius, Markup.colour(colour));
  }

  @Override
  public void text(String text, double x, double y, double anchor, boolean upright) {
    add(
        "<text transform=\"translate(%.1f %.1f)%s\" text-anchor=\"%s\">%s</text>",
        x,
        y,
        upright ? " rotate(-90)" : "",
        anchor == 0 ? "start" : anchor == 1 ? "end" : "middle",
        Markup.escape(text));
  }

  @Override
  public void pixels(int x, int y, int side, int[] argb) throws IOException {
    add(
        "<image x=\"%d\" y=\"%d\" width=\"%d\" height=\"%3$d\""
            + " xlink:href=\"data:image/png;base64,%s\"/>",
        x,
        y,
        side,
        Base64.getEncoder().encodeToString(PngCanvas.encode(PngCanvas.image(side, argb))));
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(UTF_8));
  }
}
