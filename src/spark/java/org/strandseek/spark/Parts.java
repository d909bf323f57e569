package org.strandseek.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Writes each partition's bytes as they are, under the commit protocol, so that cat joins them. */
public final class Parts extends FileOutputFormat<NullWritable, byte[]> {
  /** Part numbers have five digits, and beyond that their names would sort wrongly. */
  static final int MOST = 99_990;

  static void save(JavaRDD<byte[]> bytes, String folder, Storage storage) {
    bytes
        .mapToPair(piece -> new Tuple2<>(NullWritable.get(), piece))
        .saveAsNewAPIHadoopFile(
            folder, NullWritable.class, byte[].class, Parts.class, storage.configuration());
  }

  @Override
  public RecordWriter<NullWritable, byte[]> getRecordWriter(TaskAttemptContext task)
      throws IOException {
    var file = getDefaultWorkFile(task, "");
    OutputStream out =
        new BufferedOutputStream(
            file.getFileSystem(task.getConfiguration()).create(file, false), 1 << 16);
    return new RecordWriter<>() {
      @Override
      public void write(NullWritable key, byte[] piece) throws IOException {
        out.write(piece);
      }

      @Override
      public void close(TaskAttemptContext context) throws IOException {
        out.close();
      }
    };
  }
}
