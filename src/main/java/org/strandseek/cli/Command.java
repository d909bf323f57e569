package org.strandseek.cli;

import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Option;

/** A sub-command: its help, its options and what it does. The manuals are generated from these. */
interface Command {
  String name();

  /** One line, in lower case, without a full stop. */
  String purpose();

  /** What follows the command's name in a call. */
  String usage();

  String description();

  /** Its own options, in the order in which help lists them. */
  List<Option> options();

  /** Pairs of lines: a comment, then a call. */
  String examples();

  void run(Invocation call) throws IOException;
}
