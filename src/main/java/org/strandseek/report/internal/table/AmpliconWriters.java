package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.find.Amplicon;
import org.strandseek.find.AmpliconCount;
import org.strandseek.find.PrimerPair;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Receiver;
import org.strandseek.seq.Strand;

/** PCR products as a table, as BED, FASTA or FASTQ, and their counts. */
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

  /** If any of the pairs has a probe, a last column has its errors. */
  public static Receiver<Amplicon> table(
      OutputStream out, Table.Style style, List<PrimerPair> pairs) {
    boolean probes = pairs.stream().anyMatch(pair -> pair.probe().isPresent());
    List<String> columns = new ArrayList<>(COLUMNS);
    if (probes) {
      columns.add("probe");
    }
    Table table = new Table(out, style, columns);
    return table.receiver(
        product -> {
          table
              .text(product.record().id())
              .text(product.pair().name())
              .text(product.strand().symbol())
              .number(product.start() + 1)
              .number(product.end())
              .number(product.product().length())
              .number(product.forwardErrors())
              .number(product.reverseErrors())
              .text(product.product())
              .text(product.record().source().name());
          if (product.probeErrors().isPresent()) {
            table.number(product.probeErrors().getAsInt());
          } else if (probes) {
            table.text("*");
          }
          table.endRow();
        });
  }

  public static Receiver<AmpliconCount> counts(OutputStream out, Table.Style style) {
    Table table =
        new Table(
            out,
            style,
            List.of("primerPair", "products", "records", "forwardSites", "reverseSites", "file"));
    return table.receiver(
        count ->
            table
                .text(count.pair().name())
                .number(count.products())
                .number(count.records())
                .number(count.forwardSites())
                .number(count.reverseSites())
                .text(count.source().name())
                .endRow());
  }

  public static Bed<Amplicon> bed(OutputStream out, Consumer<String> warnings) {
    return new Bed<>(new Products(), out, warnings);
  }

  public static Receiver<Amplicon> fasta(OutputStream out) {
    Table lines = new Table(out, Table.Style.TSV_WITHOUT_HEADER, List.of("line"));
    return lines.receiver(
        product -> {
          lines.text(">" + title(product)).endRow();
          lines.text(product.product()).endRow();
        });
  }

  /** Not through a table, which would escape the backslash among the qualities. */
  public static Receiver<Amplicon> fastq(OutputStream out) {
    Bytes text = new Bytes();
    return new Receiver<>() {
      @Override
      public void accept(Amplicon product) throws IOException {
        if (product.qualities().isEmpty()) {
          throw new InputException(
              product.record().source().name()
                  + ": record "
                  + Utf8.quote(product.record().id())
                  + " has no qualities to write as FASTQ; use --format fasta");
        }
        text.add('@').add(Table.escape(title(product))).add('\n');
        text.add(product.product()).add("\n+\n").add(product.qualities().get()).add('\n');
        if (text.size() > 1 << 16) {
          flush();
        }
      }

      @Override
      public void flush() throws IOException {
        text.drainTo(out);
      }
    };
  }

  private static String title(Amplicon product) {
    return product.record().id()
        + ":"
        + (product.start() + 1)
        + "-"
        + product.end()
        + "("
        + product.strand().symbol()
        + ") "
        + product.pair().name();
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
