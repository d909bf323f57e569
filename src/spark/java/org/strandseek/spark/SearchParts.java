package org.strandseek.spark;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.report.internal.table.Features;
import org.strandseek.report.internal.table.RowLayout;
import org.strandseek.report.internal.table.RowTable;
import org.strandseek.report.internal.table.Table;

/** Writes hits and counts: text by the plain command's own writers, or Parquet with its columns. */
final class SearchParts<H, C> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<PerExecutor<Searcher<H, C>>> searcher;
  private final SearchSettings settings;
  private final String[] fileNames;

  SearchParts(
      Broadcast<PerExecutor<Searcher<H, C>>> searcher,
      SearchSettings settings,
      List<Storage.File> files) {
    this.searcher = searcher;
    this.settings = settings;
    this.fileNames = files.stream().map(Storage.File::name).toArray(String[]::new);
  }

  /** Makes the payload of each result: its row's text, or for Parquet its encoded cells. */
  static final class Rows<T> {
    private final RowLayout<T> layout;
    private final SearchSettings.Format format;
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final RowTable<T> table;

    Rows(RowLayout<T> layout, SearchSettings settings) {
      this.layout = layout;
      this.format = settings.format();
      Table.Style style = settings.style();
      this.table =
          new RowTable<>(
              layout, text, style == Table.Style.TSV ? Table.Style.TSV_WITHOUT_HEADER : style);
    }

    byte[] of(T result) throws IOException {
      if (format == SearchSettings.Format.PARQUET) {
        return ParquetRows.encode(layout, result);
      }
      text.reset();
      table.accept(result);
      table.flush();
      return text.toByteArray();
    }
  }

  /** Makes the payload of each hit. */
  static final class Payloads<H> {
    private static final byte[] NOTHING = {};

    private final SearchSettings settings;
    private final Features<H> features;
    private final Rows<H> rows;
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final Bed<H> bed;

    Payloads(Searcher<H, ?> searcher, SearchSettings settings, Consumer<String> warnings) {
      this.settings = settings;
      this.features = searcher.features();
      this.rows = new Rows<>(searcher.layout(), settings);
      this.bed = new Bed<>(features, text, warnings);
    }

    /**
     * Writes a hit's row; then the second row that BED gives a hit across an origin, else an empty
     * one; then where that ends.
     */
    void store(H hit, DataOutput out) throws IOException {
      long overhang = 0;
      if (settings.format() == SearchSettings.Format.BED) {
        long end = features.end(hit);
        overhang = Math.max(0, end - features.record(hit).circularLength().orElse(end));
        storeRow(bedRow(hit, features.start(hit), end - overhang), out);
      } else {
        storeRow(settings.count() ? NOTHING : rows.of(hit), out);
      }
      storeRow(overhang == 0 ? NOTHING : bedRow(hit, 0, overhang), out);
      out.writeLong(overhang);
    }

    private static void storeRow(byte[] row, DataOutput out) throws IOException {
      out.writeInt(row.length);
      out.write(row);
    }

    private byte[] bedRow(H hit, long start, long end) throws IOException {
      text.reset();
      bed.addRow(hit, start, end);
      bed.flush();
      return text.toByteArray();
    }
  }

  void writeHits(Cluster cluster, Dataset<Row> hits, String folder) throws IOException {
    JavaRDD<byte[]> payloads = hits.javaRDD().map(row -> row.<byte[]>getAs("payload"));
    save(cluster, searcher.value().get().layout(), payloads, folder);
  }

  /** Gives every file a row for every motif, in their order. */
  void writeCounts(Cluster cluster, Dataset<Row> counts, String folder) throws IOException {
    int motifs = searcher.value().get().motifCount();
    Dataset<Row> grid =
        cluster
            .sql
            .range((long) fileNames.length * motifs)
            .selectExpr(
                "CAST(id DIV " + motifs + " AS INT) AS source",
                "CAST(id % " + motifs + " AS INT) AS motif");
    JavaRDD<byte[]> payloads =
        grid.join(counts, new String[] {"source", "motif"}, "left")
            .na()
            .fill(0L)
            .orderBy("source", "motif")
            .javaRDD()
            .map(this::countRow);
    save(cluster, searcher.value().get().countLayout(), payloads, folder);
  }

  private byte[] countRow(Row row) throws IOException {
    Searcher<H, C> search = searcher.value().get();
    C count =
        search.count(
            row.getInt(1),
            Source.literal(fileNames[row.getInt(0)], ""),
            row.getLong(2),
            row.getLong(3),
            IntStream.range(4, row.size()).mapToObj(row::getLong).toList());
    return new Rows<>(search.countLayout(), settings).of(count);
  }

  private void save(Cluster cluster, RowLayout<?> layout, JavaRDD<byte[]> payloads, String folder)
      throws IOException {
    if (settings.format() == SearchSettings.Format.PARQUET) {
      ParquetRows.save(cluster, layout, payloads, folder);
      return;
    }
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    if (settings.format() == SearchSettings.Format.TSV) {
      new RowTable<>(layout, header, settings.style()).flush();
    }
    Parts.save(
        cluster.context.parallelize(List.of(header.toByteArray()), 1).union(payloads),
        folder,
        cluster.storage());
  }
}
