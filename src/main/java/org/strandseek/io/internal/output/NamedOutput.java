package org.strandseek.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import org.strandseek.internal.Failures;

/** A stream whose failures say what was being written. */
public final class NamedOutput extends OutputStream {
  /** A failure to write, with the system's own report as its cause. */
  public static final class WriteFailure extends IOException {
    private static final long serialVersionUID = 1;

    private final String target;

    private WriteFailure(String target, IOException cause) {
      super("cannot write " + target + ": " + Failures.reason(cause), cause);
      this.target = target;
    }

    public String target() {
      return target;
    }
  }

  /** The JDK copies each write to native memory of the same size. */
  private static final int STEP = 1 << 18;

  private final String name;
  private final OutputStream out;

  public NamedOutput(String name, OutputStream out) {
    this.name = name;
    this.out = out;
  }

  static WriteFailure failure(String name, IOException cause) {
    return new WriteFailure(name, cause);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      for (int done = 0; done < length; done += STEP) {
        out.write(bytes, from + done, Math.min(STEP, length - done));
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } catch (IOException e) {
      throw failure(name, e);
    }
  }
}
