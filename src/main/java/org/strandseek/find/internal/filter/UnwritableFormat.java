package org.strandseek.find.internal.filter;

import java.io.IOException;

/** Records of a format that cannot be written as the one asked for. */
public final class UnwritableFormat extends IOException {
  private static final long serialVersionUID = 1;

  UnwritableFormat(String message) {
    super(message);
  }
}
