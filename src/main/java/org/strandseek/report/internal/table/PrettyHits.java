package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.search.internal.run.HitSink;

/** Each hit as its pattern over the text, in the pattern's direction, with flanks. */
public final class PrettyHits<H> implements HitSink<H> {
  /** The letters shown on each side. */
  public static final int FLANK = 10;

  private static final int BLOCK = 60;

  private final Features<H> features;
  private final Function<H, HitPicture> pictures;
  private final OutputStream out;
  private final boolean colour;
  private final Bytes text = new Bytes();

  public PrettyHits(
      Features<H> features, Function<H, HitPicture> pictures, OutputStream out, boolean colour) {
    this.features = features;
    this.pictures = pictures;
    this.out = out;
    this.colour = colour;
  }

  @Override
  public void accept(H hit) throws IOException {
    RecordInfo record = features.record(hit);
    HitPicture picture = pictures.apply(hit);
    String span = (features.start(hit) + 1) + "-" + features.end(hit);
    String place = record.id() + ":" + span + " " + features.strand(hit).symbol();
    String title =
        AlignedRows.printable(
            String.join(
                "  ", place, features.name(hit), picture.verdict(), record.source().name()));
    text.add(colour ? "\033[1m" + title + "\033[0m" : title).add('\n');
    AlignedRows rows = picture.rows();
    for (int from = 0; from < rows.length(); from += BLOCK) {
      int to = Math.min(rows.length(), from + BLOCK);
      String before = flank(from == 0 ? picture.flanks().before() : "");
      String after = flank(to == rows.length() ? picture.flanks().after() : "");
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
