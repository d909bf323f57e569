package org.strandseek.cli.command;

import java.io.IOException;
import org.strandseek.cli.option.Usage;
import org.strandseek.cli.process.Invocation;

/** A sub-command: its help, its options and what it does. */
public interface Command extends Usage {
  void run(Invocation call) throws IOException;
}
