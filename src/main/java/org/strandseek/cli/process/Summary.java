package org.strandseek.cli.process;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Help;
import org.strandseek.cli.option.Usage;

/** What {@code --summary} writes, in its own schema or as MultiQC's custom content. */
final class Summary {
  /** Raised when a key goes or changes its meaning; new keys may come without that. */
  private static final int SCHEMA_VERSION = 1;

  private static final String MULTIQC_ENDING = "_mqc.json";

  private Summary() {}

  static Map<String, Object> of(
      String file,
      Usage command,
      Arguments arguments,
      List<String> inputs,
      Map<String, Object> counts) {
    if (file.endsWith(MULTIQC_ENDING)) {
      return forMultiqc(file, command, counts);
    }
    Map<String, Object> options = new LinkedHashMap<>();
    for (Option option : arguments.given()) {
      String name = option.getLongOpt();
      options.put(name, option.hasArg() ? arguments.all(name) : true);
    }
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("schemaVersion", SCHEMA_VERSION);
    summary.put("program", "strandseek");
    summary.put("version", Help.version());
    summary.put("command", command.name());
    summary.put("options", options);
    summary.put("inputs", inputs);
    summary.put("counts", counts);
    return summary;
  }

  /** A table row, named as the file is: SAMPLE_mqc.json or SAMPLE.COMMAND_mqc.json. */
  private static Map<String, Object> forMultiqc(
      String file, Usage command, Map<String, Object> counts) {
    String name = String.valueOf(Path.of(file).getFileName());
    String ending =
        name.endsWith("." + command.name() + MULTIQC_ENDING)
            ? "." + command.name() + MULTIQC_ENDING
            : MULTIQC_ENDING;
    String sample = name.substring(0, name.length() - ending.length());
    Map<String, Object> row = new LinkedHashMap<>(counts);
    row.values().removeIf(value -> !(value instanceof Number));
    String id = "strandseek_" + command.name();
    Map<String, Object> content = new LinkedHashMap<>();
    content.put("id", id);
    content.put("section_name", "strandseek " + command.name());
    content.put("description", command.purpose());
    content.put("plot_type", "table");
    content.put(
        "pconfig",
        new TreeMap<>(Map.of("id", id + "_table", "title", "strandseek " + command.name())));
    Map<String, Object> headers = new LinkedHashMap<>();
    row.keySet().forEach(column -> headers.put(column, Map.of("format", "{:,.0f}")));
    content.put("headers", headers);
    content.put("data", Map.of(sample, row));
    return content;
  }
}
