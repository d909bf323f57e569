package org.strandseek.spark;

import htsjdk.samtools.util.Log;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.pair.Pairing;
import org.strandseek.align.internal.record.SamHeader;
import org.strandseek.align.internal.run.AlignRun;
import org.strandseek.align.internal.run.AlignSettings;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.index.internal.Reference;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Spool;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Bgzf;
import org.strandseek.io.internal.codec.BgzfOutputStream;
import org.strandseek.report.internal.sam.AlignmentWriter;
import org.strandseek.report.internal.sam.HtsWriter;

/** {@code align} on Spark. The first part is the BAM header, the last its end block. */
public final class AlignJob {
  /** How the files of reads go together. */
  public enum Layout {
    SINGLE,
    PAIRED,
    INTERLEAVED
  }

  /** {@code pairing} is what the file's first batch gave, for a split that lacks that batch. */
  private record Task(Split reads, @Nullable Split mates, Layout layout, @Nullable Pairing pairing)
      implements Serializable {
    Reads open(Storage storage) throws IOException {
      Source first = reads.source(storage, "", 0);
      return mates != null
          ? Reads.paired(first, mates.source(storage, "", 0))
          : layout == Layout.INTERLEAVED ? Reads.interleaved(first) : Reads.single(first);
    }
  }

  private final Cluster cluster;
  private final PerExecutor<AlignSettings> settings;
  private final Broadcast<PerExecutor<SeedIndex>> index;

  /** Ships an index file to the executors; a sequence file is first indexed on the driver. */
  public AlignJob(
      Cluster cluster,
      Storage.File reference,
      PerExecutor<AlignSettings> settings,
      Execution execution)
      throws IOException {
    this.cluster = cluster;
    this.settings = settings;
    // Spark removes the driver's folder of added files when it stops.
    Path copy =
        Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "index")
            .resolve("reference.ssi");
    boolean indexed;
    try (InputStream in = cluster.storage().open(reference, 0)) {
      indexed = IndexFile.beginsIndex(in);
    }
    if (indexed) {
      try (InputStream in = cluster.storage().open(reference, 0)) {
        Files.copy(in, copy);
      }
    } else {
      ReferenceIndex.of(cluster.storage().source(reference), execution).write(copy);
    }
    cluster.context.addFile(copy.toString());
    String name = reference.name();
    index =
        cluster.context.broadcast(
            new PerExecutor<>(
                () ->
                    IndexFile.open(
                        Source.of(name, Path.of(SparkFiles.get("reference.ssi"))),
                        true,
                        Execution.defaults())));
  }

  /** Writes the folder and returns the number of aligning tasks. */
  public int run(
      List<Storage.File> files,
      Layout layout,
      long splitSize,
      SamHeader.Program program,
      String folder)
      throws IOException {
    Reference reference = index.value().get().reference();
    String header = SamHeader.text(reference, false, settings.get().readGroup(), program);
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    try (OutputStream out = BgzfOutputStream.withoutEnd(first, 1)) {
      HtsWriter.writeBamHeader(header, reference, out);
    }
    long total = files.stream().mapToLong(Storage.File::size).sum();
    List<Task> planned = plan(files, layout, Math.max(splitSize, 2 * total / Parts.MOST));
    JavaRDD<byte[]> records =
        align(
            cluster.context.parallelize(planned, Math.min(Parts.MOST, planned.size())),
            index,
            settings,
            cluster.tasks);
    Parts.save(
        single(first.toByteArray()).union(records).union(single(Bgzf.endBlock())),
        folder,
        cluster.storage());
    return planned.size();
  }

  private JavaRDD<byte[]> single(byte[] part) {
    return cluster.context.parallelize(List.of(part), 1);
  }

  private List<Task> plan(List<Storage.File> files, Layout layout, long splitSize)
      throws IOException {
    Splitter splitter =
        new Splitter(
            cluster.storage(),
            splitSize,
            layout == Layout.SINGLE ? Splitter.Grain.RECORDS : Splitter.Grain.PAIRS);
    List<Task> planned = new ArrayList<>();
    for (int i = 0; i < files.size(); i += layout == Layout.PAIRED ? 2 : 1) {
      if (layout == Layout.PAIRED) {
        planned.add(
            new Task(
                Splitter.whole(i, files.get(i)),
                Splitter.whole(i + 1, files.get(i + 1)),
                layout,
                null));
        continue;
      }
      List<Split> splits = splitter.split(i, files.get(i));
      Pairing pairing = null;
      if (layout == Layout.INTERLEAVED && splits.size() > 1) {
        pairing =
            new AlignRun(index.value().get(), settings.get(), Execution.defaults())
                .firstPairing(Reads.interleaved(cluster.storage().source(files.get(i))));
      }
      for (Split split : splits) {
        planned.add(new Task(split, null, layout, pairing));
      }
    }
    return planned;
  }

  private static JavaRDD<byte[]> align(
      JavaRDD<Task> planned,
      Broadcast<PerExecutor<SeedIndex>> shared,
      PerExecutor<AlignSettings> settings,
      Cluster.Tasks tasks) {
    return planned.flatMap(
        task -> {
          Log.setGlobalLogLevel(Log.LogLevel.ERROR);
          SeedIndex index = shared.value().get();
          AlignSettings own =
              task.pairing == null ? settings.get() : settings.get().withPairing(task.pairing);
          Spool spool = Cluster.Tasks.spool();
          AlignmentWriter writer =
              HtsWriter.bamPart(
                  SamHeader.text(index.reference(), false, own.readGroup(), null),
                  spool,
                  tasks.threads());
          new AlignRun(index, own, tasks.execution())
              .run(task.open(tasks.storage()), writer::newBuffer);
          writer.finish();
          InputStream in = spool.reader(0, spool.size());
          int piece = 1 << 20;
          return Cluster.Tasks.pull((spool.size() + piece - 1) / piece, () -> in.readNBytes(piece));
        });
  }
}
