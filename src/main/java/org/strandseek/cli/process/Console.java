package org.strandseek.cli.process;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import org.strandseek.internal.Utf8;

/**
 * The standard streams, so that tests can run a command in-process.
 *
 * @param isProcess whether these are the process's own, which /dev/stdin and /dev/stdout also name
 * @param terminals which of them are terminals: 0, 1 and 2
 * @param colour whether output to a terminal may be coloured
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean isProcess,
    String terminals,
    boolean colour) {
  /** Not System.out, which swallows write errors. Java cannot tell a terminal; the launcher can. */
  public static Console ofProcess() {
    String noColour = System.getenv("NO_COLOR");
    return new Console(
        Channels.newInputStream(new FileInputStream(FileDescriptor.in).getChannel()),
        new FileOutputStream(FileDescriptor.out),
        System.err,
        true,
        System.getProperty("strandseek.terminals", ""),
        (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM")));
  }

  boolean isTerminal(int stream) {
    return terminals.indexOf('0' + stream) >= 0;
  }

  /** Writes a line of standard error. What it quotes from users' files cannot steer a terminal. */
  public void say(String message) {
    err.println("strandseek: " + Utf8.toUnicode(message).replaceAll("[\\p{Cc}&&[^\n]]", "?"));
  }
}
