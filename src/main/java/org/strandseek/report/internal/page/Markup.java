package org.strandseek.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Objects;
import org.strandseek.report.internal.table.AlignedRows;

/** What the pictures and the page share: escaping, colours, and lengths in bp, kb or Mb. */
final class Markup {
  // Okabe and Ito's blue and vermilion, which differ in every kind of colour blindness.
  static final int PLUS_COLOUR = 0x0072B2;
  static final int MINUS_COLOUR = 0xD55E00;

  private Markup() {}

  /** A user's text as XML or HTML content or attribute value. */
  static String escape(String text) {
    return AlignedRows.printable(text)
        .replaceAll("[\uFFFE\uFFFF]", "?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** A whole page, with the script, the common styles and some more, around a command's content. */
  static byte[] page(String command, CharSequence content, String... styleSheets)
      throws IOException {
    String page = resource("report.html").replace("{command}", command);
    for (String sheet : styleSheets) {
      page = page.replace("</style>", resource(sheet) + "</style>");
    }
    return page.replace("<!-- content -->", content).getBytes(UTF_8);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static String colour(int rgb) {
    return String.format("#%06x", rgb);
  }

  static String shorten(String name, int most) {
    int count = name.codePointCount(0, name.length());
    return count <= most
        ? name
        : name.substring(0, name.offsetByCodePoints(0, Math.max(0, most - 1))) + "\u2026";
  }

  /** A position in the unit that suits an axis of a length. */
  static String length(long position, long axis, String unit) {
    int power = axis >= 2_000_000 ? 6 : axis >= 2000 ? 3 : 0;
    String name = power == 0 ? unit : (power == 6 ? "M" : "k") + (unit.equals("bp") ? "b" : "");
    return BigDecimal.valueOf(position, power).stripTrailingZeros().toPlainString() + " " + name;
  }

  /** 1, 2 or 5 times a power of ten, so that an axis gets at most {@code most} steps. */
  static long tickStep(long axis, int most) {
    long step = 1;
    for (int turn = 0; axis / step >= most; turn++) {
      step = turn % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    return step;
  }
}
