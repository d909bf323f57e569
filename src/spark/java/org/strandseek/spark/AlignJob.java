package org.strandseek.spark;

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
import org.strandseek.align.Lane;
import org.strandseek.align.internal.pair.PairModel;
import org.strandseek.align.internal.record.ReadGroups;
import org.strandseek.align.internal.record.SamHeader;
import org.strandseek.align.internal.run.AlignRun;
import org.strandseek.align.internal.run.AlignSettings;
import org.strandseek.align.internal.run.LaneLayout;
import org.strandseek.align.internal.run.LaneSettings;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.internal.Spool;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Bgzf;
import org.strandseek.io.internal.codec.BgzfOutputStream;
import org.strandseek.report.internal.sam.AlignmentFiles;
import org.strandseek.report.internal.sam.AlignmentWriter;

/** {@code align} on Spark. Of BAM, the first part is the header and the last the end block. */
public final class AlignJob {
  /** Says how a lane's reads are to be taken, wherever they are opened. */
  public interface LaneMaker extends Serializable {
    Lane make(Reads reads, int number);
  }

  /** {@code pairing} is what the file's first batch gave, for a split that lacks that batch. */
  private record Task(int lane, List<Split> files, LaneLayout layout, @Nullable PairModel pairing)
      implements Serializable {
    LaneSettings open(Storage storage, LaneMaker lanes) throws IOException {
      List<Source> sources = new ArrayList<>();
      for (Split file : files) {
        sources.add(file.source(storage, "", 0));
      }
      return lanes.make(layout.reads(sources), lane).internal();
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
      LaneLayout layout,
      LaneMaker lanes,
      long splitSize,
      SamHeader.Program program,
      boolean paf,
      String folder)
      throws IOException {
    long total = files.stream().mapToLong(Storage.File::size).sum();
    Splitter splitter =
        new Splitter(
            cluster.storage(),
            Math.max(splitSize, 2 * total / Parts.MOST),
            layout == LaneLayout.SINGLE ? Splitter.Grain.RECORDS : Splitter.Grain.PAIRS);
    ReadGroups groups = new ReadGroups();
    List<Task> planned = new ArrayList<>();
    for (int from = 0; from < files.size(); from += layout.files()) {
      List<Split> whole = new ArrayList<>();
      for (int i = from; i < from + layout.files(); i++) {
        whole.add(Splitter.whole(i, files.get(i)));
      }
      planned.addAll(
          plan(new Task(from / layout.files(), whole, layout, null), lanes, splitter, groups));
    }
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    try (OutputStream out = BgzfOutputStream.withoutEnd(first, 1)) {
      SamHeader.of(index.value().get().reference(), false, groups.lines(), program)
          .toBam()
          .drainTo(out);
    }
    JavaRDD<byte[]> records =
        align(
            cluster.context.parallelize(planned, Math.min(Parts.MOST, planned.size())),
            index,
            settings,
            lanes,
            paf,
            cluster.tasks);
    Parts.save(
        paf ? records : single(first.toByteArray()).union(records).union(single(Bgzf.endBlock())),
        folder,
        cluster.storage());
    return planned.size();
  }

  private JavaRDD<byte[]> single(byte[] part) {
    return cluster.context.parallelize(List.of(part), 1);
  }

  /** Notes a lane's read groups, and cuts it into tasks if it is one file that can be cut. */
  private List<Task> plan(Task whole, LaneMaker lanes, Splitter splitter, ReadGroups groups)
      throws IOException {
    Split file = whole.files.get(0);
    LaneSettings lane = whole.open(cluster.storage(), lanes);
    try (AlignRun run =
        new AlignRun(index.value().get(), settings.get(), List.of(lane), Execution.defaults())) {
      groups.add(file.file().name(), run.groups());
      // Only their names show where interleaved pairs can be cut.
      boolean paired = lane.reads().isPaired();
      if (whole.files.size() > 1 || (paired && !lane.reads().checksNames())) {
        return List.of(whole);
      }
      List<Split> splits = splitter.split(file.fileIndex(), file.file());
      PairModel pairing = paired && splits.size() > 1 ? run.firstPairing() : null;
      return splits.stream()
          .map(split -> new Task(whole.lane, List.of(split), whole.layout, pairing))
          .toList();
    }
  }

  private static JavaRDD<byte[]> align(
      JavaRDD<Task> planned,
      Broadcast<PerExecutor<SeedIndex>> shared,
      PerExecutor<AlignSettings> settings,
      LaneMaker lanes,
      boolean paf,
      Cluster.Tasks tasks) {
    return planned.flatMap(
        task -> {
          SeedIndex index = shared.value().get();
          AlignSettings own =
              task.pairing == null ? settings.get() : settings.get().withPairing(task.pairing);
          Spool spool = Cluster.Tasks.spool();
          AlignmentWriter writer =
              paf
                  ? AlignmentFiles.paf(index.reference(), spool)
                  : AlignmentFiles.bamPart(spool, tasks.threads());
          try (AlignRun run =
              new AlignRun(
                  index, own, List.of(task.open(tasks.storage(), lanes)), tasks.execution())) {
            run.run(writer::newBuffer);
          }
          writer.finish();
          InputStream in = spool.reader(0, spool.size());
          int piece = 1 << 20;
          return Cluster.Tasks.pull((spool.size() + piece - 1) / piece, () -> in.readNBytes(piece));
        });
  }
}
