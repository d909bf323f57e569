package org.strandseek.cli.command;

import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.align.Lane;
import org.strandseek.align.internal.record.ReadGroup;
import org.strandseek.align.internal.run.LaneLayout;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.io.Reads;

/** The options that say how files make lanes of reads, and how those are taken. */
final class LaneOptions {
  private LaneOptions() {}

  static List<Option> all() {
    return List.of(
        Flags.flag("interleaved", "Each file holds pairs, each second mate after its first."),
        Flags.flag(
            "single", "Each file holds single reads; otherwise several are mates, two by two."),
        noNameCheck(),
        Flags.value(
            "R,read-group",
            "LINE",
            "An @RG line, as '@RG\\tID:run1\\tSM:sample1', or just a sample's name. Give one for"
                + " all lanes, or one for each."),
        Flags.flag("comment-tags", "Keep tags such as BX:Z:ACGT-1 from FASTQ comments."),
        Flags.flag("phred64", "The qualities are Phred+64, as Illumina's were until 2011."));
  }

  static Option noNameCheck() {
    return Flags.flag("no-name-check", "Pair reads by their places, whatever their names.");
  }

  static Reads named(Reads reads, Arguments arguments) {
    return arguments.has("no-name-check") ? reads.withoutNameCheck() : reads;
  }

  /** The layout of so many files of reads. Checks the read groups against it. */
  static LaneLayout layout(Arguments arguments, int files) {
    arguments.exclude("single", "interleaved");
    LaneLayout layout =
        arguments.has("interleaved")
            ? LaneLayout.INTERLEAVED
            : arguments.has("single") || files == 1 ? LaneLayout.SINGLE : LaneLayout.PAIRED;
    if (files < 1 || files % layout.files() != 0) {
      throw new UsageException(
          "align takes a reference and a file of reads, files of mates two by two, or any number"
              + " with --single or --interleaved");
    }
    List<String> groups = arguments.all("read-group");
    int lanes = files / layout.files();
    if (groups.size() > 1 && groups.size() != lanes) {
      throw new UsageException(
          "--read-group is given "
              + groups.size()
              + " times for "
              + (lanes == 1 ? "one lane" : lanes + " lanes")
              + "; give it once, or once for each");
    }
    groups.forEach(line -> UsageException.checked(() -> ReadGroup.parse(line)));
    return layout;
  }

  /** The lane of a number, from 0. */
  static Lane lane(Arguments arguments, Reads reads, int number) {
    Lane lane = Lane.of(named(reads, arguments));
    List<String> groups = arguments.all("read-group");
    if (!groups.isEmpty()) {
      lane = lane.withReadGroup(groups.get(groups.size() == 1 ? 0 : number));
    }
    lane = arguments.has("comment-tags") ? lane.withCommentTags() : lane;
    return arguments.has("phred64") ? lane.withPhred64() : lane;
  }
}
