package org.strandseek.cli.process;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.cli.option.UsageException;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.io.internal.output.NamedOutput;
import org.strandseek.io.internal.output.OutputFile;

/** All that a call writes. Files appear only on {@link #commit}, and never over an input. */
public final class Outputs implements Closeable {
  public static final String STANDARD = "standard output";

  private final Console console;
  private final Progress progress;
  private final int threads;
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();
  private final List<OutputStream> streams = new ArrayList<>();
  private boolean writesStandardOutput;
  private @Nullable Thread onSignal;

  // Guarded by this, since a signal's thread discards the files.
  private final List<OutputFile> files = new ArrayList<>();
  private boolean discarded;

  Outputs(Console console, Progress progress, int threads) {
    this.console = console;
    this.progress = progress;
    this.threads = threads;
  }

  public static Path path(String name) {
    try {
      if (name.isEmpty()) {
        throw new UsageException("a file's name is empty");
      }
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          Utf8.quote(name) + " cannot be a file's name here: " + e.getReason());
    }
  }

  /** Marks a file as an input. */
  void protect(Path input) throws IOException {
    inputs.add(input);
    for (Path output : written) {
      refuseSame(input, output);
    }
  }

  void protectStandardInput() throws IOException {
    if (console.isProcess()) {
      protect(Path.of("/dev/stdin"));
    }
  }

  private void claim(Path output) throws IOException {
    if (Files.isRegularFile(output)) {
      for (Path input : inputs) {
        refuseSame(input, output);
      }
    }
    for (Path other : written) {
      if (!OutputFile.isDevice(output)
          && (other.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())
              || isSame(other, output))) {
        throw new UsageException(output + " is named for two outputs");
      }
    }
    written.add(output);
  }

  private static void refuseSame(Path input, Path output) throws IOException {
    if (isSame(input, output)) {
      throw new UsageException(
          "the output, " + output + ", is also an input; write to another file");
    }
  }

  private static boolean isSame(Path a, Path b) throws IOException {
    return Files.isRegularFile(a) && Files.isRegularFile(b) && Files.isSameFile(a, b);
  }

  /** A stream that compresses as the name's ending asks. {@code -} is standard output. */
  public OutputStream compressed(String name) throws IOException {
    OutputStream stream = Codec.ofName(name).encoder(plain(name), threads);
    streams.add(stream);
    return stream;
  }

  /** An unbuffered stream, which need not be closed. */
  public OutputStream plain(String name) throws IOException {
    if (name.equals("-")) {
      if (writesStandardOutput) {
        throw new UsageException("two outputs would go to standard output; name a file for one");
      }
      writesStandardOutput = true;
      if (console.isProcess()) {
        claim(Path.of("/dev/stdout"));
      }
      return new NamedOutput(
          STANDARD, console.isTerminal(1) ? progress.makingWayFor(console.out()) : console.out());
    }
    Path path = path(name);
    claim(path);
    if (OutputFile.isDevice(path)) {
      // Opening a pipe waits for its reader, which must not hold up a signal.
      return keep(OutputFile.open(path));
    }
    if (onSignal == null) {
      onSignal = new Thread(this::discard);
      Runtime.getRuntime().addShutdownHook(onSignal);
    }
    synchronized (this) {
      refuseIfDiscarded();
      return keep(OutputFile.open(path));
    }
  }

  private synchronized OutputStream keep(OutputFile file) {
    files.add(file);
    return file.stream();
  }

  /** Whether a name is that of a file, which can be read back, and not of a stream. */
  public boolean isFile(String name) {
    return !name.equals("-") && !OutputFile.isDevice(path(name));
  }

  /** Where an output file can be read before it is committed. */
  public synchronized Path written(String name) {
    return files.stream()
        .filter(file -> file.name().equals(path(name).toString()))
        .findFirst()
        .orElseThrow()
        .location();
  }

  void commit() throws IOException {
    for (OutputStream stream : streams) {
      stream.close();
    }
    synchronized (this) {
      refuseIfDiscarded();
      for (OutputFile file : files) {
        file.commit();
      }
    }
  }

  private void refuseIfDiscarded() throws InterruptedIOException {
    if (discarded) {
      throw new InterruptedIOException("stopped by a signal");
    }
  }

  private synchronized void discard() {
    discarded = true;
    for (OutputFile file : files) {
      try {
        file.discard();
      } catch (IOException e) {
        console.say("cannot remove a temporary file: " + e.getMessage());
      }
    }
  }

  @Override
  public void close() throws IOException {
    discard();
    try {
      if (onSignal != null) {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      }
    } catch (IllegalStateException e) {
      // A signal is ending the process already.
    }
    synchronized (this) {
      for (OutputFile file : files) {
        file.close();
      }
    }
  }
}
