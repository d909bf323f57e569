package org.strandseek.report.internal.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.strandseek.report.internal.table.AlignedRows;

/** A canvas that becomes a PNG file, at twice the nominal size so that text stays sharp. */
final class PngCanvas implements Canvas {
  private static final int SCALE = 2;

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngCanvas(int width, int height) throws IOException {
    try {
      image = new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
      graphics = image.createGraphics();
      graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
      graphics.getFontMetrics().stringWidth("A");
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new IOException(
          "this Java has no fonts to label a PNG; install fontconfig and a font, or plot to an .svg"
              + " file",
          e);
    }
    graphics.scale(SCALE, SCALE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
  }

  private void pen(int colour, double width) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, int colour, double width) {
    pen(colour, width);
    graphics.draw(new Line2D.Double(x1, y1, x2, y2));
  }

  @Override
  public void ring(double x, double y, double radius, int colour) {
    pen(colour, 1.5);
    graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(String text, double x, double y, double anchor, boolean upright) {
    String shown = AlignedRows.printable(text);
    Graphics2D placed = (Graphics2D) graphics.create();
    placed.setColor(Color.BLACK);
    placed.translate(x, y);
    placed.rotate(upright ? -Math.PI / 2 : 0);
    placed.drawString(shown, (float) (-anchor * placed.getFontMetrics().stringWidth(shown)), 0);
    placed.dispose();
  }

  @Override
  public void pixels(int x, int y, int side, int[] argb) {
    graphics.drawImage(image(side, argb), x, y, null);
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write(encode(image));
  }

  static BufferedImage image(int side, int[] argb) {
    BufferedImage square = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    square.setRGB(0, 0, side, side, argb, 0, side);
    return square;
  }

  static byte[] encode(BufferedImage picture) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "png", stream);
    }
    return bytes.toByteArray();
  }
}
