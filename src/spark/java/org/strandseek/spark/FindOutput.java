package org.strandseek.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.find.MotifCount;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.report.internal.table.CountLayout;
import org.strandseek.report.internal.table.HitLayout;
import org.strandseek.report.internal.table.RowTable;
import org.strandseek.report.internal.table.Table;
import org.strandseek.search.internal.run.HitSink;

/** Writes hits and counts: text by the plain command's own writers, or Parquet with its columns. */
final class FindOutput implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<PerExecutor<Finder>> finder;
  private final FindJob.Settings settings;
  private final String[] fileNames;

  FindOutput(
      Broadcast<PerExecutor<Finder>> finder, FindJob.Settings settings, List<Storage.File> files) {
    this.finder = finder;
    this.settings = settings;
    this.fileNames = files.stream().map(Storage.File::name).toArray(String[]::new);
  }

  /** Makes the payload of each hit. */
  static final class Payloads {
    private final FindJob.Settings settings;
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final HitSink<Hit> writer;

    Payloads(FindJob.Settings settings, Consumer<String> warnings) {
      this.settings = settings;
      this.writer =
          settings.format() == FindJob.Format.BED
              ? new Bed<>(new HitLayout(), text, warnings)
              : new RowTable<>(new HitLayout(), text, headless(settings.style()));
    }

    byte[] of(Hit hit) throws IOException {
      text.reset();
      if (settings.count()) {
        return text.toByteArray();
      }
      if (settings.format() == FindJob.Format.PARQUET) {
        return ParquetRows.encode(new HitLayout(), hit);
      }
      writer.accept(hit);
      writer.endRecord(hit.record(), hit.end());
      writer.flush();
      return text.toByteArray();
    }
  }

  private static Table.Style headless(Table.Style style) {
    return style == Table.Style.TSV ? Table.Style.TSV_WITHOUT_HEADER : style;
  }

  void writeHits(Cluster cluster, Dataset<Row> hits, String folder) throws IOException {
    if (settings.format() == FindJob.Format.PARQUET) {
      ParquetRows.save(cluster, new HitLayout(), payloads(hits), folder);
      return;
    }
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    if (settings.format() == FindJob.Format.TSV) {
      new RowTable<>(new HitLayout(), header, settings.style()).flush();
    }
    save(cluster, header, payloads(hits), folder);
  }

  private static JavaRDD<byte[]> payloads(Dataset<Row> hits) {
    return hits.javaRDD().map(row -> row.<byte[]>getAs("payload"));
  }

  /** Gives every file a row for every motif, in their order. */
  void writeCounts(Cluster cluster, Dataset<Row> counts, String folder) throws IOException {
    int motifs = finder.value().get().motifs().size();
    Dataset<Row> grid =
        cluster
            .sql
            .range((long) fileNames.length * motifs)
            .selectExpr(
                "CAST(id DIV " + motifs + " AS INT) AS source",
                "CAST(id % " + motifs + " AS INT) AS motif");
    JavaRDD<MotifCount> all =
        grid.join(counts, new String[] {"source", "motif"}, "left")
            .na()
            .fill(0L)
            .orderBy("source", "motif")
            .javaRDD()
            .map(
                row -> {
                  List<Long> byErrors =
                      IntStream.range(0, settings.errorColumns())
                          .mapToObj(errors -> row.getLong(4 + errors))
                          .toList();
                  return new MotifCount(
                      finder.value().get().motifs().get(row.getInt(1)),
                      Source.literal(fileNames[row.getInt(0)], ""),
                      row.getLong(2),
                      row.getLong(3),
                      byErrors);
                });
    if (settings.format() == FindJob.Format.PARQUET) {
      int errorColumns = settings.errorColumns();
      ParquetRows.save(
          cluster,
          new CountLayout(errorColumns),
          all.map(count -> ParquetRows.encode(new CountLayout(errorColumns), count)),
          folder);
      return;
    }
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    new RowTable<>(new CountLayout(settings.errorColumns()), header, settings.style()).flush();
    save(cluster, header, all.map(this::countLine), folder);
  }

  private byte[] countLine(MotifCount count) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    RowTable<MotifCount> table =
        new RowTable<>(new CountLayout(settings.errorColumns()), line, headless(settings.style()));
    table.accept(count);
    table.flush();
    return line.toByteArray();
  }

  private static void save(
      Cluster cluster, ByteArrayOutputStream header, JavaRDD<byte[]> lines, String folder) {
    Parts.save(
        cluster.context.parallelize(List.of(header.toByteArray()), 1).union(lines),
        folder,
        cluster.storage());
  }
}
