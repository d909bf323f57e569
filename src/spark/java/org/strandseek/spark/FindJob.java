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
import java.io.Serializable;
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
import org.strandseek.find.Finder;
import org.strandseek.find.Hit;
import org.strandseek.internal.Spool;
import org.strandseek.report.internal.table.Table;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;

/**
 * {@code find} on Spark. Tasks give hits with their place in the order; what spans tasks is SQL.
 */
public final class FindJob {
  /** The formats of a folder of hits. */
  public enum Format {
    TSV,
    BED,
    JSONL,
    PARQUET
  }

  /**
   * What the job must know beside the finder, which must not limit its hits itself.
   *
   * @param errorColumns how many columns of hits by errors a count gets
   * @param splitSize the stored bytes for a task
   * @param splittable whether a file's parts can be searched apart
   */
  public record Settings(
      Alphabet alphabet,
      boolean best,
      long maxHits,
      boolean count,
      int errorColumns,
      Format format,
      Table.Style style,
      long splitSize,
      boolean splittable)
      implements Serializable {}

  /** A row's text, or for Parquet its encoded cells, is its payload. */
  private static final StructType HITS =
      StructType.fromDDL(
          "source INT, record LONG, start LONG, end LONG, motif INT, minus BOOLEAN, errors INT,"
              + " payload BINARY");

  private static final Column[] ORDER = {
    col("source"), col("record"), col("start"), col("end"), col("motif"), col("minus")
  };

  private final Cluster cluster;
  private final Settings settings;
  private final List<Storage.File> files;
  private final Broadcast<PerExecutor<Finder>> finder;

  public FindJob(
      Cluster cluster, PerExecutor<Finder> finder, Settings settings, List<Storage.File> files) {
    this.cluster = cluster;
    this.settings = settings;
    this.files = files;
    this.finder = cluster.context.broadcast(finder);
  }

  /** Writes the folder and returns the number of searching tasks. */
  public int run(String folder) throws IOException {
    List<List<FindTask>> groups = group(plan());
    Dataset<Row> hits =
        select(
            cluster.sql.createDataFrame(
                search(
                    cluster.context.parallelize(groups, groups.size()),
                    finder,
                    settings,
                    cluster.tasks),
                HITS));
    FindOutput output = new FindOutput(finder, settings, files);
    if (settings.count) {
      output.writeCounts(cluster, counts(hits), folder);
    } else {
      output.writeHits(cluster, hits, folder);
    }
    return groups.size();
  }

  private List<FindTask> plan() throws IOException {
    Splitter splitter =
        new Splitter(
            cluster.storage(),
            settings.splittable ? settings.splitSize : Long.MAX_VALUE,
            Splitter.Grain.LETTERS);
    List<Split> splits = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      splits.addAll(splitter.split(index, files.get(index)));
    }
    List<Split> followed = splits.stream().filter(split -> split.to() != null).toList();
    Cluster.Tasks tasks = cluster.tasks;
    Alphabet alphabet = settings.alphabet;
    Iterator<Survey> surveys =
        followed.isEmpty()
            ? Collections.emptyIterator()
            : cluster
                .context
                .parallelize(followed, followed.size())
                .map(split -> Survey.of(split, alphabet, tasks))
                .collect()
                .iterator();
    List<FindTask> planned = new ArrayList<>();
    Survey start = Survey.START;
    for (Split split : splits) {
      Survey end = split.to() == null ? null : start.after(split, surveys.next());
      planned.add(new FindTask(split, start, end));
      start = end == null ? Survey.START : end;
    }
    return planned;
  }

  /** Small files share a task, as long as every core still gets a few. */
  private List<List<FindTask>> group(List<FindTask> planned) {
    long total = planned.stream().mapToLong(task -> task.split().storedBytes()).sum();
    long share =
        Math.max(
            2 * total / Parts.MOST + 1,
            Math.min(settings.splitSize, total / (4L * cluster.context.defaultParallelism())));
    List<List<FindTask>> groups = new ArrayList<>();
    long filled = Long.MAX_VALUE / 2;
    for (FindTask task : planned) {
      filled += task.split().storedBytes();
      if (filled > share) {
        groups.add(new ArrayList<>());
        filled = task.split().storedBytes();
      }
      groups.get(groups.size() - 1).add(task);
    }
    return groups;
  }

  private static JavaRDD<Row> search(
      JavaRDD<List<FindTask>> groups,
      Broadcast<PerExecutor<Finder>> shared,
      Settings settings,
      Cluster.Tasks tasks) {
    return groups.flatMap(
        group -> {
          Finder finder = shared.value().get();
          Spool spool = Cluster.Tasks.spool();
          DataOutputStream out = new DataOutputStream(spool);
          FindOutput.Payloads payloads = new FindOutput.Payloads(settings, tasks.warnings()::add);
          long[] count = {0};
          for (FindTask task : group) {
            task.search(
                finder,
                tasks,
                hit -> {
                  store(task.split().fileIndex(), hit, payloads.of(hit), out);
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
                      in.readNBytes(in.readInt())));
        });
  }

  private static void store(int source, Hit hit, byte[] payload, DataOutputStream out)
      throws IOException {
    out.writeInt(source);
    out.writeLong(hit.record().number());
    out.writeLong(hit.start());
    out.writeLong(hit.end());
    out.writeInt(hit.motifIndex());
    out.writeBoolean(hit.strand() == Strand.MINUS);
    out.writeInt(hit.errors());
    out.writeInt(payload.length);
    out.write(payload);
  }

  private Dataset<Row> select(Dataset<Row> all) {
    Dataset<Row> hits = all;
    if (settings.best) {
      hits =
          hits.withColumn(
                  "fewest", min("errors").over(Window.partitionBy("source", "record", "motif")))
              .where(col("errors").equalTo(col("fewest")))
              .drop("fewest");
    }
    if (settings.maxHits < Long.MAX_VALUE) {
      hits =
          hits.withColumn("rank", row_number().over(Window.partitionBy("motif").orderBy(ORDER)))
              .where(col("rank").leq(settings.maxHits))
              .drop("rank");
    }
    return hits == all || settings.count ? hits : hits.orderBy(ORDER);
  }

  /** For each source and motif with a hit: those two, its hits, its records, its hits by errors. */
  private Dataset<Row> counts(Dataset<Row> hits) {
    List<Column> more = new ArrayList<>(List.of(count_distinct(col("record"))));
    IntStream.range(0, settings.errorColumns)
        .forEach(errors -> more.add(count_if(col("errors").equalTo(errors))));
    return hits.groupBy("source", "motif").agg(count("*"), more.toArray(new Column[0]));
  }
}
