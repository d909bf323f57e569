package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import org.strandseek.find.Hit;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.search.internal.run.HitSink;

/** Each hit as its pattern over the text, in the pattern's direction, with flanks. */
public final class PrettyHits implements HitSink<Hit> {
  /** The letters shown on each side. */
  public static final int FLANK = 10;

  private static final int BLOCK = 60;

  private final OutputStream out;
  private final boolean colour;
  private final Bytes text = new Bytes();

  public PrettyHits(OutputStream out, boolean colour) {
    this.out = out;
    this.colour = colour;
  }

  @Override
  public void accept(Hit hit) throws IOException {
    String place =
        hit.record().id() + ":" + (hit.start() + 1) + "-" + hit.end() + " " + hit.strand().symbol();
    String title =
        AlignedRows.printable(
            place
                + "  "
                + hit.motif().name()
                + "  "
                + hit.errors()
                + (hit.errors() == 1 ? " error  " : " errors  ")
                + hit.record().source().name());
    text.add(colour ? "\033[1m" + title + "\033[0m" : title).add('\n');
    AlignedRows rows = AlignedRows.of(hit);
    for (int from = 0; from < rows.length(); from += BLOCK) {
      int to = Math.min(rows.length(), from + BLOCK);
      String before = flank(from == 0 ? hit.flanks().before() : "");
      String after = flank(to == rows.length() ? hit.flanks().after() : "");
      text.add("  pattern  " + " ".repeat(FLANK + 1) + rows.first(from, to, colour)).add('\n');
      text.add(" ".repeat(FLANK + 12) + rows.marks(from, to)).add('\n');
      text.add(
              "  text     "
                  + " ".repeat(FLANK - before.length())
                  + before
                  + " "
                  + rows.second(from, to, colour)
                  + (after.isEmpty() ? "" : " " + after))
          .add("\n\n");
    }
    if (text.size() > 1 << 16) {
      flush();
    }
  }

  private static String flank(String letters) {
    StringBuilder cells = new StringBuilder();
    for (byte letter : Utf8.encode(letters)) {
      cells.append(AlignedRows.cell(letter));
    }
    return cells.toString();
  }

  @Override
  public void flush() throws IOException {
    text.drainTo(out);
  }
}
