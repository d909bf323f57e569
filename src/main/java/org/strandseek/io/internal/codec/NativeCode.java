package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.InputException;

/**
 * libdeflate and zstd unpack their native code into the temporary folder, and run it from there.
 */
public final class NativeCode {
  private static final boolean CAN_LOAD = probe();

  private NativeCode() {}

  /** Asked first, since libdeflate leaves its file behind each time that loading it fails. */
  public static boolean canLoad() {
    return CAN_LOAD;
  }

  /** An object of libdeflate's, which is built for the common platforms only. */
  static <T> @Nullable T loadOrNull(Supplier<T> maker) {
    try {
      return CAN_LOAD ? maker.get() : null;
    } catch (LinkageError | RuntimeException e) {
      return null;
    }
  }

  private static boolean probe() {
    try {
      Path file = Files.createTempFile("strandseek", ".probe");
      try {
        return file.toFile().setExecutable(true) && Files.isExecutable(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** Why a library did not load, and what to do. */
  static InputException failure(String library, LinkageError cause) {
    return new InputException(
        library
            + (CAN_LOAD
                ? " does not run on this system; use gzip, bzip2 or xz"
                : " must unpack and run a library in "
                    + System.getProperty("java.io.tmpdir")
                    + ", which is read-only or mounted noexec; set TMPDIR to another folder"),
        cause);
  }
}
