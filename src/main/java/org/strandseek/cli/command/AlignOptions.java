package org.strandseek.cli.command;

import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.align.Aligner;
import org.strandseek.align.Orientation;
import org.strandseek.align.Placements;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;

/** The options that say how reads are placed and paired. */
final class AlignOptions {
  private AlignOptions() {}

  static List<Option> all() {
    return List.of(
        Flags.value("k,edits", "N", "Allow N edits in a read."),
        Flags.value(
            "e,error-rate",
            "RATE",
            "Allow this share of a read's length, rounded down (default: 0.05)."),
        Flags.value(
            "placements",
            "best|all-best|all",
            "Which placements to report (default: best, one record a read)."),
        Flags.value(
            "max-hits", "N", "At most N records a read; if it has more, they carry XT:i:1."),
        Flags.flag("end-to-end", "Never clip; a read without a placement stays unmapped."),
        Flags.flag("split", "Add supplementary records for the other parts of a chimeric read."),
        Flags.flag(
            "long",
            "Align every read as those of over 1,500 bases are: for Nanopore, HiFi and contigs."
                + " Implies --split."),
        Flags.value(
            "orientation",
            "fr|rf|ff",
            "Proper mates face inward, outward or one way (default: learned)."),
        Flags.value(
            "insert-size",
            "MEAN[,SD]",
            "Pairs within 4 SD are proper (default: estimated; SD: a tenth of MEAN)."),
        Flags.flag("eqx", "Write = and X in CIGARs instead of M."));
  }

  static Aligner.Builder builder(Arguments arguments) {
    arguments.exclude("edits", "error-rate");
    arguments.exclude("end-to-end", "split");
    arguments.exclude("long", "end-to-end", "edits", "error-rate", "placements", "max-hits");
    Aligner.Builder builder =
        Aligner.builder()
            .placements(arguments.choice("placements", Placements.values(), Placements.BEST))
            .maxHits(arguments.integer("max-hits", 1, Integer.MAX_VALUE));
    if (arguments.has("edits")) {
      builder.edits(arguments.integer("edits", 0, 0));
    }
    if (arguments.has("end-to-end")) {
      builder.endToEnd();
    }
    if (arguments.has("split")) {
      builder.split();
    }
    if (arguments.has("long")) {
      builder.longReads();
    }
    if (arguments.has("orientation")) {
      builder.orientation(arguments.choice("orientation", Orientation.values(), Orientation.FR));
    }
    if (arguments.has("eqx")) {
      builder.eqx();
    }
    return UsageException.checked(
        () -> {
          if (arguments.has("error-rate")) {
            builder.errorRate(arguments.decimals("error-rate", 1)[0]);
          }
          if (arguments.has("insert-size")) {
            double[] size = arguments.decimals("insert-size", 2);
            builder.insertSize(size[0], size.length > 1 ? size[1] : size[0] / 10);
          }

          return builder;
        });
  }
}
