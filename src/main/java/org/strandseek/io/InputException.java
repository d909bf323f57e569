package org.strandseek.io;

import java.io.IOException;

/**
 * Input that is broken or of the wrong kind. The message names the file, the place and the cause.
 */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Takes the whole message, which is meant for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Takes the whole message and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
