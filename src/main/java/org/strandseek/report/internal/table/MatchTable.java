package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import org.strandseek.compare.Match;
import org.strandseek.compare.Sequences;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Receiver;

/** Matches as the rows of a table, or as PAF with A as the query. */
public final class MatchTable implements Receiver<Match> {
  private static final List<String> COLUMNS =
      List.of("seqA", "startA", "endA", "seqB", "startB", "endB", "strand", "length", "sequence");

  private final Table table;
  private final Sequences a;
  private final Sequences b;
  private final boolean paf;
  private final boolean letters;

  private MatchTable(Table table, Sequences a, Sequences b, boolean paf, boolean letters) {
    this.table = table;
    this.a = a;
    this.b = b;
    this.paf = paf;
    this.letters = letters;
  }

  /** With {@code letters}, a last column has what is shared, as A reads. */
  public static MatchTable of(
      OutputStream out, Table.Style style, Sequences a, Sequences b, boolean letters) {
    return new MatchTable(
        new Table(out, style, COLUMNS.subList(0, letters ? 9 : 8)), a, b, false, letters);
  }

  public static MatchTable paf(OutputStream out, Sequences a, Sequences b) {
    return new MatchTable(
        new Table(out, Table.Style.TSV_WITHOUT_HEADER, Collections.nCopies(14, "")),
        a,
        b,
        true,
        false);
  }

  @Override
  public void accept(Match match) throws IOException {
    int endA = match.startA() + match.length();
    int endB = match.startB() + match.length();
    if (paf) {
      if (match.length() > 0) {
        table
            .text(a.name(match.recordA()))
            .number(a.length(match.recordA()))
            .number(match.startA())
            .number(endA)
            .text(match.strand().symbol());
        table
            .text(b.name(match.recordB()))
            .number(b.length(match.recordB()))
            .number(match.startB())
            .number(endB);
        table
            .number(match.length())
            .number(match.length())
            .number(255)
            .text("NM:i:0")
            .text("cg:Z:" + match.length() + "M")
            .endRow();
      }
      return;
    }
    if (match.length() == 0) {
      table
          .text(a.name(match.recordA()))
          .absent()
          .absent()
          .text(b.name(match.recordB()))
          .absent()
          .absent()
          .absent()
          .number(0);
    } else {
      table
          .text(a.name(match.recordA()))
          .number(match.startA() + 1L)
          .number(endA)
          .text(b.name(match.recordB()))
          .number(match.startB() + 1L)
          .number(endB)
          .text(match.strand().symbol())
          .number(match.length());
    }
    if (letters && match.length() == 0) {
      table.absent();
    } else if (letters) {
      table.text(Utf8.decode(a.letters(match.recordA(), match.startA(), endA), 0, match.length()));
    }
    table.endRow();
  }

  @Override
  public void flush() throws IOException {
    table.flush();
  }
}
