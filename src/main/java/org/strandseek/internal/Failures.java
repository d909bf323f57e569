package org.strandseek.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** Turns failures into what a caller or a user should see. */
public final class Failures {
  private Failures() {}

  /** The cause in a few words, without the path that the JDK puts in its messages. */
  public static String reason(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    String message = failure.getMessage();
    return message == null ? failure.getClass().getSimpleName() : message;
  }

  /** The failure of input or output that a failure is or wraps. */
  public static Optional<IOException> ioCause(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException io) {
        return Optional.of(io);
      }
    }
    return Optional.empty();
  }

  /** Throws another thread's unchecked failure as it is; returns any other for throwing. */
  public static IOException rethrow(Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new IOException(failure);
  }

  /** Keeps the thread's interrupt and returns the exception that reports it. */
  public static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted");
  }

  /** Throws IllegalArgumentException, with a message for the user, unless a condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Work that can fail on its input. */
  public interface Work {
    void run() throws IOException;
  }

  /** Runs work on a caller's strings, where bad input is a wrong argument and not failed I/O. */
  public static void inMemory(Work work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Carries a failure of our own out of code that cannot throw it, such as a read of a mapped file.
   * A caller's UncheckedIOException is not this class, and so passes as it is.
   */
  public static final class Deferred extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    public Deferred(IOException cause) {
      super(cause);
    }
  }
}
