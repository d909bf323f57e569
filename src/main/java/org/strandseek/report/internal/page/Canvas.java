package org.strandseek.report.internal.page;

import java.io.IOException;
import java.io.OutputStream;

/** What a plot is drawn on, in pixels from the top left. Colours are 0xRRGGBB. */
interface Canvas {
  int FONT_SIZE = 13;

  void line(double x1, double y1, double x2, double y2, int colour, double width);

  void ring(double x, double y, double radius, int colour);

  /**
   * Writes black text on a baseline. {@code anchor} is the share of its length that lies before the
   * point: 0, 0.5 or 1. Upright text reads from bottom to top.
   */
  void text(String text, double x, double y, double anchor, boolean upright);

  /** Draws a square of 0xAARRGGBB pixels, given by rows. */
  void pixels(int x, int y, int side, int[] argb) throws IOException;

  void write(OutputStream out) throws IOException;
}
