package org.strandseek.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.TaskCompletionListener;
import org.strandseek.internal.Spool;
import org.strandseek.io.Execution;

/** The driver's connection to Spark. */
public final class Cluster implements Closeable {
  final SparkSession sql =
      SparkSession.builder().config(KryoSupport.addTo(new SparkConf())).getOrCreate();
  final JavaSparkContext context = JavaSparkContext.fromSparkContext(sql.sparkContext());
  final Tasks tasks =
      new Tasks(
          new Storage(context.hadoopConfiguration()),
          context.sc().<String>collectionAccumulator(),
          context.getConf().getInt("spark.task.cpus", 1));

  /** What every task is given. */
  record Tasks(Storage storage, CollectionAccumulator<String> warnings, int threads)
      implements Serializable {
    Execution execution() {
      return Execution.defaults().withThreads(threads).withWarnings(warnings::add);
    }

    /** Holds a task's results, since the engine pushes them and Spark pulls. */
    static Spool spool() {
      Spool spool = new Spool(1 << 23);
      TaskContext.get()
          .addTaskCompletionListener(
              (TaskCompletionListener)
                  task -> {
                    try {
                      spool.close();
                    } catch (IOException e) {
                      throw new UncheckedIOException(e);
                    }
                  });
      return spool;
    }

    /** Calls a reader so many times, lazily. */
    static <T> Iterator<T> pull(long count, PerExecutor.Recipe<T> reader) {
      return LongStream.range(0, count)
          .mapToObj(
              i -> {
                try {
                  return reader.make();
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              })
          .iterator();
    }
  }

  public Storage storage() {
    return tasks.storage;
  }

  /** The tasks' warnings, each once however often its task ran. */
  public List<String> warnings() {
    return tasks.warnings.value().stream().distinct().sorted().toList();
  }

  @Override
  public void close() {
    context.close();
  }
}
