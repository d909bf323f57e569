package org.strandseek.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.row_number;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.StructType;
import org.strandseek.internal.Spool;
import org.strandseek.report.internal.table.Features;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;

/** A search on Spark. Tasks give hits with their place in the order; what spans tasks is SQL. */
public final class SearchJob<H, C> {
  /** The last three columns come from {@link SearchParts.Payloads}. */
  private static final StructType HITS =
      StructType.fromDDL(
          "source INT, record LONG, start LONG, end LONG, motif INT, minus BOOLEAN, penalty INT,"
              + " payload BINARY, beyondOrigin BINARY, overhang LONG");

  private static final Column[] ORDER = {
    col("source"), col("record"), col("start"), col("end"), col("motif"), col("minus")
  };

  private final Cluster cluster;
  private final SearchSettings settings;
  private final List<Storage.File> files;
  private final Broadcast<PerExecutor<Searcher<H, C>>> searcher;

  public SearchJob(
      Cluster cluster,
      PerExecutor<Searcher<H, C>> searcher,
      SearchSettings settings,
      List<Storage.File> files) {
    this.cluster = cluster;
    this.settings = settings;
    this.files = files;
    this.searcher = cluster.context.broadcast(searcher);
  }

  /** Writes the folder and returns the number of searching tasks. */
  public int run(String folder) throws IOException {
    List<List<SearchTask>> groups = group(plan());
    Dataset<Row> hits =
        select(
            cluster.sql.createDataFrame(
                search(
                    cluster.context.parallelize(groups, groups.size()),
                    searcher,
                    settings,
                    cluster.tasks),
                HITS));
    SearchParts<H, C> output = new SearchParts<>(searcher, settings, files);
    if (settings.count()) {
      output.writeCounts(cluster, counts(hits), folder);
    } else {
      output.writeHits(cluster, inRowOrder(hits), folder);
    }
    return groups.size();
  }

  static List<Split> splits(Cluster cluster, List<Storage.File> files, long size)
      throws IOException {
    Splitter splitter = new Splitter(cluster.storage(), size, Splitter.Grain.LETTERS);
    List<Split> splits = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      splits.addAll(splitter.split(index, files.get(index)));
    }
    return splits;
  }

  private List<SearchTask> plan() throws IOException {
    List<Split> splits =
        splits(cluster, files, settings.splittable() ? settings.splitSize() : Long.MAX_VALUE);
    List<Split> followed = splits.stream().filter(split -> split.to() != null).toList();
    Cluster.Tasks tasks = cluster.tasks;
    Alphabet alphabet = settings.alphabet();
    Iterator<Survey> surveys =
        followed.isEmpty()
            ? Collections.emptyIterator()
            : cluster
                .context
                .parallelize(followed, followed.size())
                .map(split -> Survey.of(split, alphabet, tasks))
                .collect()
                .iterator();
    List<SearchTask> planned = new ArrayList<>();
    Survey start = Survey.START;
    for (Split split : splits) {
      Survey end = split.to() == null ? null : start.after(split, surveys.next());
      planned.add(new SearchTask(split, start, end));
      start = end == null ? Survey.START : end;
    }
    return planned;
  }

  /** Small files share a task, as long as every core still gets a few. */
  private List<List<SearchTask>> group(List<SearchTask> planned) {
    long total = planned.stream().mapToLong(task -> task.split().storedBytes()).sum();
    long share =
        Math.max(
            2 * total / Parts.MOST + 1,
            Math.min(settings.splitSize(), total / (4L * cluster.context.defaultParallelism())));
    List<List<SearchTask>> groups = new ArrayList<>();
    long filled = Long.MAX_VALUE / 2;
    for (SearchTask task : planned) {
      filled += task.split().storedBytes();
      if (filled > share) {
        groups.add(new ArrayList<>());
        filled = task.split().storedBytes();
      }
      groups.get(groups.size() - 1).add(task);
    }
    return groups;
  }

  private static <H, C> JavaRDD<Row> search(
      JavaRDD<List<SearchTask>> groups,
      Broadcast<PerExecutor<Searcher<H, C>>> shared,
      SearchSettings settings,
      Cluster.Tasks tasks) {
    return groups.flatMap(
        group -> {
          Searcher<H, C> searcher = shared.value().get();
          Spool spool = Cluster.Tasks.spool();
          DataOutputStream out = new DataOutputStream(spool);
          SearchParts.Payloads<H> payloads =
              new SearchParts.Payloads<>(searcher, settings, tasks.warnings()::add);
          long[] count = {0};
          for (SearchTask task : group) {
            task.search(
                searcher,
                tasks,
                hit -> {
                  storePlace(task.split().fileIndex(), hit, searcher, out);
                  payloads.store(hit, out);
                  count[0]++;
                });
          }
          DataInputStream in =
              new DataInputStream(new BufferedInputStream(spool.reader(0, spool.size())));
          return Cluster.Tasks.pull(
              count[0],
              () ->
                  RowFactory.create(
                      in.readInt(),
                      in.readLong(),
                      in.readLong(),
                      in.readLong(),
                      in.readInt(),
                      in.readBoolean(),
                      in.readInt(),
                      in.readNBytes(in.readInt()),
                      in.readNBytes(in.readInt()),
                      in.readLong()));
        });
  }

  private static <H> void storePlace(
      int source, H hit, Searcher<H, ?> searcher, DataOutputStream out) throws IOException {
    Features<H> features = searcher.features();
    out.writeInt(source);
    out.writeLong(features.record(hit).number());
    out.writeLong(features.start(hit));
    out.writeLong(features.end(hit));
    out.writeInt(searcher.motif(hit));
    out.writeBoolean(features.strand(hit) == Strand.MINUS);
    out.writeInt(searcher.penalty(hit));
  }

  private Dataset<Row> select(Dataset<Row> all) {
    Dataset<Row> hits = all;
    if (settings.best()) {
      hits =
          hits.withColumn(
                  "least", min("penalty").over(Window.partitionBy("source", "record", "motif")))
              .where(col("penalty").equalTo(col("least")))
              .drop("least");
    }
    if (settings.maxHits() < Long.MAX_VALUE) {
      hits =
          hits.withColumn("rank", row_number().over(Window.partitionBy("motif").orderBy(ORDER)))
              .where(col("rank").leq(settings.maxHits()))
              .drop("rank");
    }
    return hits;
  }

  /** Tasks give their hits in order, but a selection shuffles them. */
  private Dataset<Row> inRowOrder(Dataset<Row> hits) {
    boolean shuffled = settings.best() || settings.maxHits() < Long.MAX_VALUE;
    if (settings.format() != SearchSettings.Format.BED) {
      return shuffled ? hits.orderBy(ORDER) : hits;
    }
    // The half of a hit beyond an origin is a row of its own, and a record's rows from 0 come
    // first,
    // by their ends. A circular record is never split, so it lies within one task.
    Dataset<Row> rows =
        hits.selectExpr(
                "source",
                "record",
                "start",
                "`end`",
                "motif",
                "minus",
                "stack(2, IF(start = 0, `end`, "
                    + Long.MAX_VALUE
                    + "L), payload, overhang, beyondOrigin) AS (endFromOrigin, payload)")
            .where("length(payload) > 0");
    List<Column> order = new ArrayList<>(List.of(ORDER));
    order.add(2, col("endFromOrigin"));
    Column[] keys = order.toArray(new Column[0]);
    return shuffled ? rows.orderBy(keys) : rows.sortWithinPartitions(keys);
  }

  /**
   * For each source and motif with a hit: those two, its hits, its records, its hits by penalty.
   */
  private Dataset<Row> counts(Dataset<Row> hits) throws IOException {
    List<Column> more = new ArrayList<>(List.of(count_distinct(col("record"))));
    IntStream.range(0, searcher.value().get().countedPenalties())
        .forEach(penalty -> more.add(count_if(col("penalty").equalTo(penalty))));
    return hits.groupBy("source", "motif").agg(count("*"), more.toArray(new Column[0]));
  }
}
