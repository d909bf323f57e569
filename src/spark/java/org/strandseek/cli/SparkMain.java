package org.strandseek.cli;

import java.util.List;
import org.strandseek.cli.command.SparkAlign;
import org.strandseek.cli.command.SparkFind;
import org.strandseek.cli.command.SparkScan;
import org.strandseek.cli.process.Console;

/**
 * The entry point for {@code spark-submit}: {@code find}, {@code scan} and {@code align} with their
 * usual options.
 */
public final class SparkMain {
  private SparkMain() {}

  /** Runs a command. Exits only on failure, since a cluster manager takes any exit as one. */
  public static void main(String[] args) {
    int status =
        Main.run(
            List.of(args),
            Console.ofProcess(),
            List.of(new SparkFind(), new SparkScan(), new SparkAlign()));
    if (status != Main.DONE) {
      System.exit(status);
    }
  }
}
