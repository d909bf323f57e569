package org.strandseek.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.Motif;
import org.strandseek.find.MotifCount;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Source;
import org.strandseek.report.internal.table.Bed;
import org.strandseek.report.internal.table.CountTable;
import org.strandseek.report.internal.table.HitTable;
import org.strandseek.report.internal.table.Table;

/** Writes hits and counts: text by the plain command's own writers, or Parquet with its columns. */
final class FindOutput implements Serializable {
  private static final long serialVersionUID = 1;

  private static final String HIT_COLUMNS =
      "seqID STRING, patternName STRING, pattern STRING, strand STRING, start LONG, end LONG,"
          + " matched STRING, errors INT, cigar STRING, file STRING";
  private static final String COUNT_COLUMNS =
      "patternName STRING, pattern STRING, hits LONG, records LONG, file STRING";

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
    private final HitReceiver writer;

    Payloads(FindJob.Settings settings, Consumer<String> warnings) {
      this.settings = settings;
      this.writer =
          settings.format() == FindJob.Format.BED
              ? new Bed(text, warnings)
              : new HitTable(text, headless(settings.style()));
    }

    byte[] of(Hit hit) throws IOException {
      text.reset();
      if (settings.count()) {
        return text.toByteArray();
      }
      if (settings.format() == FindJob.Format.PARQUET) {
        // The letters come last, since in text they can hold a NUL themselves.
        return Utf8.toUnicode(hit.record().id() + '\0' + hit.cigar() + '\0' + hit.matched())
            .getBytes(UTF_8);
      }
      writer.accept(hit);
      writer.flush();
      return text.toByteArray();
    }
  }

  private static Table.Style headless(Table.Style style) {
    return style == Table.Style.TSV ? Table.Style.TSV_WITHOUT_HEADER : style;
  }

  void writeHits(Cluster cluster, Dataset<Row> hits, String folder) throws IOException {
    if (settings.format() == FindJob.Format.PARQUET) {
      cluster
          .sql
          .createDataFrame(hits.javaRDD().map(this::parquetRow), StructType.fromDDL(HIT_COLUMNS))
          .write()
          .parquet(folder);
      return;
    }
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    if (settings.format() == FindJob.Format.TSV) {
      new HitTable(header, settings.style()).flush();
    }
    save(cluster, header, hits.javaRDD().map(row -> row.<byte[]>getAs("payload")), folder);
  }

  private Row parquetRow(Row hit) throws IOException {
    String[] texts = new String(hit.<byte[]>getAs("payload"), UTF_8).split("\0", 3);
    Motif motif = finder.value().get().motifs().get(hit.<Integer>getAs("motif"));
    return RowFactory.create(
        texts[0],
        Utf8.toUnicode(motif.name()),
        Utf8.toUnicode(motif.sequence()),
        hit.<Boolean>getAs("minus") ? "-" : "+",
        hit.<Long>getAs("start") + 1,
        hit.getAs("end"),
        texts[2],
        hit.getAs("errors"),
        texts[1],
        fileNames[hit.<Integer>getAs("source")]);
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
      String columns =
          COUNT_COLUMNS
              + IntStream.range(0, settings.errorColumns())
                  .mapToObj(errors -> ", errors" + errors + " LONG")
                  .collect(Collectors.joining());
      cluster
          .sql
          .createDataFrame(all.map(FindOutput::parquetCount), StructType.fromDDL(columns))
          .write()
          .parquet(folder);
      return;
    }
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    new CountTable(header, settings.style(), settings.errorColumns()).flush();
    save(cluster, header, all.map(this::countLine), folder);
  }

  private static Row parquetCount(MotifCount count) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                Utf8.toUnicode(count.motif().name()),
                Utf8.toUnicode(count.motif().sequence()),
                count.hits(),
                count.records(),
                count.source().name()));
    cells.addAll(count.hitsByErrors());
    return RowFactory.create(cells.toArray());
  }

  private byte[] countLine(MotifCount count) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    CountTable table = new CountTable(line, headless(settings.style()), settings.errorColumns());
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
