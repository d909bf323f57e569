package org.strandseek.cli.option;

import java.util.function.Supplier;
import org.strandseek.internal.Failures;

/** A command line that makes no sense: exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  /** Runs a library call that checks settings, and takes its refusal as bad usage. */
  public static <T> T checked(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(Failures.reason(e));
    }
  }
}
