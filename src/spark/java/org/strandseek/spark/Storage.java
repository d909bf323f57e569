package org.strandseek.spark;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;

/** Files on any Hadoop file system, for the driver and the executors alike. */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1;

  private final SerializableConfiguration configuration;

  /** A file by the name that the user gave it, and by one that means the same on every machine. */
  public record File(String name, String uri, long size) implements Serializable {}

  public Storage(Configuration configuration) {
    this.configuration = new SerializableConfiguration(configuration);
  }

  /** The file of a name or, if there is none, those that it matches as a pattern. */
  public List<File> list(String name) throws IOException {
    Path path = new Path(name);
    FileSystem system = path.getFileSystem(configuration.value());
    boolean exact = system.exists(path);
    FileStatus[] found =
        exact ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
    if (found == null || found.length == 0) {
      throw new InputException(name + ": no such file");
    }
    List<File> files = new ArrayList<>();
    for (FileStatus status : found) {
      if (status.isDirectory()) {
        throw new InputException(
            status.getPath() + ": is a folder; name the files in it, or a pattern for them");
      }
      files.add(
          new File(
              exact ? name : status.getPath().toString(),
              status.getPath().toString(),
              status.getLen()));
    }
    return files;
  }

  /** The full name of an output folder, which must be new. Executors work in other folders. */
  public String newFolder(String name) throws IOException {
    Path path = new Path(name);
    FileSystem system = path.getFileSystem(configuration.value());
    if (system.exists(path)) {
      throw new IOException("cannot write " + name + ": it exists, and Spark writes a new folder");
    }
    return system.makeQualified(path).toString();
  }

  InputStream open(File file, long offset) throws IOException {
    Path path = new Path(file.uri);
    FSDataInputStream in = path.getFileSystem(configuration.value()).open(path);
    in.seek(offset);
    return new BufferedInputStream(in, 1 << 16);
  }

  public Source source(File file) throws IOException {
    return Source.of(file.name, open(file, 0));
  }

  Configuration configuration() {
    return configuration.value();
  }
}
