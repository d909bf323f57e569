package org.strandseek.report.internal.table;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.find.Amplicon;
import org.strandseek.find.RecordInfo;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Strand;

/** PCR products as a table, as BED or as FASTA. */
public final class AmpliconWriters {
  private static final List<String> COLUMNS =
      List.of(
          "seqID",
          "primerPair",
          "strand",
          "start",
          "end",
          "length",
          "forwardErrors",
          "reverseErrors",
          "product",
          "file");

  private AmpliconWriters() {}

  public static Receiver<Amplicon> table(OutputStream out, Table.Style style) {
    Table table = new Table(out, style, COLUMNS);
    return table.receiver(
        product ->
            table
                .text(product.record().id())
                .text(product.pair().name())
                .text(product.strand().symbol())
                .number(product.start() + 1)
                .number(product.end())
                .number(product.end() - product.start())
                .number(product.forwardErrors())
                .number(product.reverseErrors())
                .text(product.product())
                .text(product.record().source().name())
                .endRow());
  }

  public static Bed<Amplicon> bed(OutputStream out, Consumer<String> warnings) {
    return new Bed<>(new Products(), out, warnings);
  }

  public static Receiver<Amplicon> fasta(OutputStream out) {
    Table lines = new Table(out, Table.Style.TSV_WITHOUT_HEADER, List.of("line"));
    return lines.receiver(
        product -> {
          lines
              .text(
                  ">"
                      + product.record().id()
                      + ":"
                      + (product.start() + 1)
                      + "-"
                      + product.end()
                      + "("
                      + product.strand().symbol()
                      + ") "
                      + product.pair().name())
              .endRow();
          lines.text(product.product()).endRow();
        });
  }

  /** The score is the errors of both primers. */
  private static final class Products implements Features<Amplicon> {
    @Override
    public RecordInfo record(Amplicon product) {
      return product.record();
    }

    @Override
    public long start(Amplicon product) {
      return product.start();
    }

    @Override
    public long end(Amplicon product) {
      return product.end();
    }

    @Override
    public Strand strand(Amplicon product) {
      return product.strand();
    }

    @Override
    public String name(Amplicon product) {
      return product.pair().name();
    }

    @Override
    public String score(Amplicon product) {
      return Integer.toString(product.forwardErrors() + product.reverseErrors());
    }
  }
}
