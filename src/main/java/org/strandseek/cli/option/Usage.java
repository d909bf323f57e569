package org.strandseek.cli.option;

import java.util.List;
import org.apache.commons.cli.Option;

/** What a command says about itself. Its help and the manuals are generated from this. */
public interface Usage {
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
}
