package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.strandseek.compare.Distance;
import org.strandseek.compare.Sequences;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Strand;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.seq.internal.Dna;

/** Distances as a table, as a matrix, or as alignments for reading. */
public final class DistanceWriters {
  /** What only some distances have to tell, in the order of their columns. */
  public enum Extra {
    PART_OF_A,
    STRAND
  }

  private static final int BLOCK = 60;

  private final OutputStream out;
  private final Sequences a;
  private final Sequences b;
  private final String measure;
  private final int limit;
  private final Set<Extra> extras;

  /** {@code limit} is what a distance that is over it is said to be over. */
  public DistanceWriters(
      OutputStream out, Sequences a, Sequences b, boolean scored, int limit, Set<Extra> extras) {
    this.out = out;
    this.a = a;
    this.b = b;
    this.measure = scored ? "score" : "distance";
    this.limit = limit;
    this.extras = extras;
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

  private int endA(Distance distance) {
    return a.length(distance.recordA()) - distance.clippedEnd();
  }

  public Receiver<Distance> table(Table.Style style) {
    List<String> columns =
        new ArrayList<>(List.of("seqA", "seqB", measure, "identity", "cigar", "startB", "endB"));
    if (extras.contains(Extra.PART_OF_A)) {
      columns.addAll(List.of("startA", "endA"));
    }
    if (extras.contains(Extra.STRAND)) {
      columns.add("strand");
    }
    Table table = new Table(out, style, columns);
    return table.receiver(
        distance -> {
          table.text(a.name(distance.recordA())).text(b.name(distance.recordB()));
          if (distance.isOverLimit()) {
            table.text(value(distance));
            columns.subList(3, columns.size()).forEach(column -> table.absent());
          } else {
            addCells(table, distance);
          }
          table.endRow();
        });
  }

  private void addCells(Table table, Distance distance) {
    table.verbatim(value(distance)).verbatim(identity(distance));
    Table rest = distance.cigar().isEmpty() ? table.absent() : table.text(distance.cigar());
    addInterval(rest, distance.startB(), distance.endB());
    if (extras.contains(Extra.PART_OF_A)) {
      addInterval(table, distance.clippedStart(), endA(distance));
    }
    if (extras.contains(Extra.STRAND)) {
      table.text(distance.strand().symbol());
    }
  }

  private static void addInterval(Table table, int start, int end) {
    if (start == end) {
      table.absent().absent();
    } else {
      table.number(start + 1L).number(end);
    }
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
      String names = "A: " + a.name(distance.recordA()) + "   B: " + b.name(distance.recordB());
      Bytes text = new Bytes().add(AlignedRows.printable(names));
      text.add("   " + measure + " " + value(distance));
      if (!distance.isOverLimit()) {
        text.add("   identity " + identity(distance));
        text.add(extras.contains(Extra.STRAND) ? "   strand " + distance.strand().symbol() : "");
      }
      addBlocks(text.add("\n\n"), distance, colour);
      text.drainTo(out);
    };
  }

  /** On the minus strand A is shown as its reverse complement, and its positions count down. */
  private void addBlocks(Bytes text, Distance distance, boolean colour) throws IOException {
    boolean minus = distance.strand() == Strand.MINUS;
    int lengthA = a.length(distance.recordA());
    byte[] letters = a.letters(distance.recordA(), distance.clippedStart(), endA(distance));
    AlignedRows rows =
        new AlignedRows(
            CigarBuilder.expand(distance.cigar()),
            minus ? Dna.reverseComplement(letters, 0, letters.length) : letters,
            b.letters(distance.recordB(), distance.startB(), distance.endB()));
    IntUnaryOperator inA = position -> minus ? lengthA + 1 - Math.max(1, position) : position;
    int digits = String.valueOf(Math.max(lengthA, distance.endB())).length();
    String row = "%s %" + digits + "d %s %d\n";
    int atA = minus ? distance.clippedEnd() : distance.clippedStart();
    int atB = distance.startB();
    for (int from = 0; from < rows.length(); from += BLOCK) {
      int to = Math.min(rows.length(), from + BLOCK);
      int endA = atA + rows.lettersOfFirst(from, to);
      int endB = atB + rows.lettersOfSecond(from, to);
      int firstA = inA.applyAsInt(Math.min(endA, atA + 1));
      int firstB = Math.min(endB, atB + 1);
      text.add(
          String.format(
              Locale.ROOT, row, "A", firstA, rows.first(from, to, colour), inA.applyAsInt(endA)));
      text.add(" ".repeat(digits + 3)).add(rows.marks(from, to)).add('\n');
      text.add(String.format(Locale.ROOT, row, "B", firstB, rows.second(from, to, colour), endB));
      text.add('\n');
      atA = endA;
      atB = endB;
      if (text.size() > 1 << 16) {
        text.drainTo(out);
      }
    }
  }
}
