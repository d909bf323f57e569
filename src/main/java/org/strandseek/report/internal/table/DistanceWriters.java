package org.strandseek.report.internal.table;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.strandseek.compare.Distance;
import org.strandseek.compare.Sequences;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Receiver;
import org.strandseek.seq.internal.CigarBuilder;

/** Distances as a table, as a matrix, or as alignments for reading. */
public final class DistanceWriters {
  private static final int BLOCK = 60;

  private final OutputStream out;
  private final Sequences a;
  private final Sequences b;
  private final String measure;
  private final int limit;

  /** {@code limit} is what a distance that is over it is said to be over. */
  public DistanceWriters(OutputStream out, Sequences a, Sequences b, boolean scored, int limit) {
    this.out = out;
    this.a = a;
    this.b = b;
    this.measure = scored ? "score" : "distance";
    this.limit = limit;
  }

  private String value(Distance distance) {
    return distance.isOverLimit()
        ? ">" + limit
        : BigDecimal.valueOf(distance.value()).stripTrailingZeros().toPlainString();
  }

  private static String identity(Distance distance) {
    return BigDecimal.valueOf(distance.identity())
        .setScale(6, RoundingMode.HALF_UP)
        .toPlainString();
  }

  public Receiver<Distance> table(Table.Style style) {
    Table table =
        new Table(
            out, style, List.of("seqA", "seqB", measure, "identity", "cigar", "startB", "endB"));
    return table.receiver(
        distance -> {
          table.text(a.name(distance.recordA())).text(b.name(distance.recordB()));
          if (distance.isOverLimit()) {
            table.text(value(distance)).absent().absent().absent().absent().endRow();
            return;
          }
          table.verbatim(value(distance)).verbatim(identity(distance));
          Table rest = distance.cigar().isEmpty() ? table.absent() : table.text(distance.cigar());
          (distance.startB() == distance.endB()
                  ? rest.absent().absent()
                  : rest.number(distance.startB() + 1L).number(distance.endB()))
              .endRow();
        });
  }

  /** A row for each record of A and a column for each of B. Takes all pairs in order. */
  public Receiver<Distance> matrix(Table.Style style) {
    List<String> columns = new ArrayList<>(List.of("seqA"));
    IntStream.range(0, b.size()).mapToObj(b::name).forEach(columns::add);
    Table table = new Table(out, style, columns);
    return table.receiver(
        distance -> {
          if (distance.recordB() == 0) {
            table.text(a.name(distance.recordA()));
          }
          table.text(value(distance));
          if (distance.recordB() == b.size() - 1) {
            table.endRow();
          }
        });
  }

  public Receiver<Distance> pretty(boolean colour) {
    return distance -> {
      Bytes text =
          new Bytes()
              .add(
                  AlignedRows.printable(
                      "A: " + a.name(distance.recordA()) + "   B: " + b.name(distance.recordB())));
      text.add(
              "   "
                  + measure
                  + " "
                  + value(distance)
                  + (distance.isOverLimit() ? "" : "   identity " + identity(distance)))
          .add("\n\n");
      AlignedRows rows =
          new AlignedRows(
              CigarBuilder.expand(distance.cigar()),
              a.letters(distance.recordA(), 0, a.length(distance.recordA())),
              b.letters(distance.recordB(), distance.startB(), distance.endB()));
      int digits = String.valueOf(Math.max(a.length(distance.recordA()), distance.endB())).length();
      for (int from = 0, atA = 0, atB = distance.startB(); from < rows.length(); from += BLOCK) {
        int to = Math.min(rows.length(), from + BLOCK);
        int endA = atA + rows.lettersOfFirst(from, to);
        int endB = atB + rows.lettersOfSecond(from, to);
        String row = "%s %" + digits + "d %s %d\n";
        text.add(
            String.format(
                Locale.ROOT,
                row,
                "A",
                Math.min(endA, atA + 1),
                rows.first(from, to, colour),
                endA));
        text.add(" ".repeat(digits + 3)).add(rows.marks(from, to)).add('\n');
        text.add(
                String.format(
                    Locale.ROOT,
                    row,
                    "B",
                    Math.min(endB, atB + 1),
                    rows.second(from, to, colour),
                    endB))
            .add('\n');
        atA = endA;
        atB = endB;
        if (text.size() > 1 << 16) {
          text.drainTo(out);
        }
      }
      text.drainTo(out);
    };
  }
}
