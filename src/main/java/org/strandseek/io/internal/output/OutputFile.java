package org.strandseek.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its place and
 * renamed by {@link #commit}; closing without that removes it. Devices and pipes are written in
 * place.
 */
public final class OutputFile implements Closeable {
  private final String name;
  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream stream;

  private OutputFile(String name, Path target, @Nullable Path temporary, OutputStream stream) {
    this.name = name;
    this.target = target;
    this.temporary = temporary;
    this.stream = new NamedOutput(name, stream);
  }

  public static OutputFile open(Path path) throws IOException {
    String name = path.toString();
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      if (isDevice(path)) {
        return new OutputFile(
            name,
            path,
            null,
            Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND));
      }
      Path target = followLinks(path);
      boolean replaces = Files.exists(target);
      if (replaces && !Files.isWritable(target)) {
        throw new AccessDeniedException(name);
      }
      Path temporary =
          target.resolveSibling(
              ".strandseek-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      OutputFile file =
          new OutputFile(
              name,
              target,
              temporary,
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW));
      if (replaces) {
        copyPermissions(target, temporary);
      }
      return file;
    } catch (IOException e) {
      throw NamedOutput.failure(name, e);
    }
  }

  /** Whether a path is written in place. One like /dev/stdout is, even if a file lies behind it. */
  public static boolean isDevice(Path path) {
    String absolute = path.toAbsolutePath().normalize().toString();
    return absolute.startsWith("/dev/std")
        || absolute.startsWith("/dev/fd/")
        || absolute.startsWith("/proc/self/fd/")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Unlike toRealPath, also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int hops = 0; Files.isSymbolicLink(target); hops++) {
      if (hops == 40) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException e) {
      // A file system without POSIX permissions has none to keep.
    }
  }

  public String name() {
    return name;
  }

  /** Where the bytes are until they are committed. */
  public Path location() {
    return temporary == null ? target : temporary;
  }

  /** The unbuffered stream, whose failures name the file. */
  public OutputStream stream() {
    return stream;
  }

  public void commit() throws IOException {
    stream.close();
    if (temporary != null) {
      try {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw NamedOutput.failure(name, e);
      }
    }
  }

  /** Removes what is not committed. Safe while another thread writes, as at a signal. */
  public void discard() throws IOException {
    if (temporary != null) {
      Files.deleteIfExists(temporary);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      discard();
    }
  }
}
