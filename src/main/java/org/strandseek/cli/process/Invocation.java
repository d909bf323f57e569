package org.strandseek.cli.process;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Usage;
import org.strandseek.cli.option.UsageException;
import org.strandseek.index.CramReference;
import org.strandseek.internal.Bytes;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.report.internal.table.Json;

/** One call of a command: its arguments, inputs, outputs and messages. */
public final class Invocation implements Closeable {
  private final Arguments arguments;
  private final Console console;
  private final List<String> words;
  private final Progress progress;
  private final Execution execution;
  private final Outputs outputs;
  private final List<String> inputs = new ArrayList<>();
  private final Map<String, Object> counts = new LinkedHashMap<>();
  private final Map<String, OutputStream> summaries = new LinkedHashMap<>();
  private boolean readsStandardInput;
  private @Nullable CramReference reference;

  public Invocation(Arguments arguments, Console console, List<String> words) {
    this.arguments = arguments;
    this.console = console;
    this.words = words;
    this.progress = new Progress(console, console.isTerminal(2) && !arguments.has("quiet"));
    Execution defaults = Execution.defaults().withWarnings(this::warn).withProgress(progress);
    this.execution =
        arguments.has("threads")
            ? defaults.withThreads((int) arguments.number("threads", 1, 1024, 1))
            : defaults;
    this.outputs = new Outputs(console, progress, execution.threads());
  }

  public Arguments arguments() {
    return arguments;
  }

  public List<String> words() {
    return words;
  }

  public Execution execution() {
    return execution;
  }

  public Outputs outputs() {
    return outputs;
  }

  /** The command as typed, quoted so that a shell would read the same words. */
  public String commandLine() {
    StringJoiner line = new StringJoiner(" ", "strandseek ", "");
    for (String word : words) {
      line.add(word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }

  /** The files named as operands and in {@code --files-from}; standard input if there are none. */
  public List<Source> sources() throws IOException {
    List<String> names = new ArrayList<>(arguments.operands());
    Optional<String> list = arguments.text("files-from");
    if (list.isEmpty() && names.isEmpty()) {
      if (console.isTerminal(0)) {
        warn("no file is named, so reading the keyboard; end with Ctrl-D");
      }
      names.add("-");
    }
    List<Source> sources = new ArrayList<>();
    for (String name : names) {
      sources.add(source(name));
    }
    if (list.isPresent()) {
      for (String name : readNames(source(list.get()))) {
        sources.add(listed(name, list.get()));
      }
    }
    return sources;
  }

  /** Blanks around a name count only if there is such a file. */
  private Source listed(String name, String list) throws IOException {
    try {
      return source(Files.exists(Outputs.path(name)) ? name : name.strip());
    } catch (InputException | UsageException e) {
      throw new InputException(e.getMessage() + " (named in " + list + ")", e);
    }
  }

  public List<String> readNames(Source list) throws IOException {
    List<String> names = new ArrayList<>();
    try (ByteInput input = Sniffer.openText(list, execution)) {
      for (Bytes line = new Bytes(); input.readLine(line, ByteInput.LONGEST_LINE); line.clear()) {
        if (!line.toString().isBlank()) {
          names.add(line.toString());
        }
      }
    }
    if (names.isEmpty()) {
      throw new InputException(list.name() + ": names no files");
    }
    return names;
  }

  /** A file that this call reads. One that is missing is reported now, not hours into a run. */
  public Source source(String name) throws IOException {
    Source source = checked(name);
    Optional<Path> file = source.path().filter(Files::isRegularFile);
    progress.expect(file.isPresent() ? Files.size(file.get()) : -1);
    Optional<String> sequences = arguments.text("reference");
    if (reference == null && sequences.isPresent()) {
      // It is read only for CRAM, so it has no share in the progress.
      reference = CramReference.of(checked(sequences.get()), execution.withProgress(bytes -> {}));
    }
    return reference == null ? source : reference.decoding(source);
  }

  private Source checked(String name) throws IOException {
    Source source;
    if (name.equals("-")) {
      if (readsStandardInput) {
        throw new UsageException(
            "standard input can be read only once; name a file for the other input");
      }
      readsStandardInput = true;
      source = Source.of("-", console.in());
      outputs.protectStandardInput();

    } else {
      Path path = Outputs.path(name);
      if (!Files.isReadable(path)) {
        throw new InputException(
            name
                + ": "
                + (Files.notExists(path)
                    ? "no such file"
                    : "cannot be read; check its permissions"));
      }
      source = Source.of(name, path);
      outputs.protect(path);
    }
    noteInput(name);
    return source;
  }

  /** Lists an input in the summary. */
  public void noteInput(String name) {
    inputs.add(name);
  }

  /** The stream for results, compressed as its name asks. */
  public OutputStream output() throws IOException {
    return outputs.compressed(outputName());
  }

  public String outputName() {
    return arguments.text("output").orElse("-");
  }

  public boolean colours() {
    return outputName().equals("-") && console.isTerminal(1) && console.colour();
  }

  public void warn(String message) {
    if (!arguments.has("quiet")) {
      progress.say("warning: " + message);
    }
  }

  /** For {@code --verbose}. */
  public void explain(String message) {
    if (arguments.has("verbose")) {
      progress.say(message);
    }
  }

  /** Whether anyone will see the figures of {@link #count}. */
  public boolean reportsCounts() {
    return arguments.has("summary") || arguments.has("verbose");
  }

  /** Adds a figure, or a map of them, to the summary. */
  public void count(String name, Object value) {
    counts.put(name, value);
  }

  /** Opens the summaries, so that a path that cannot be written fails before the work. */
  public void begin() throws IOException {
    for (String name : arguments.all("summary")) {
      summaries.put(name, outputs.compressed(name));
    }
    progress.start();
  }

  /** Ends a command that has succeeded. Only now do its files appear, all together. */
  public void commit(Usage command) throws IOException {
    for (Map.Entry<String, OutputStream> summary : summaries.entrySet()) {
      Json.write(
          Summary.of(summary.getKey(), command, arguments, inputs, counts), summary.getValue());
    }
    outputs.commit();
  }

  @Override
  public void close() throws IOException {
    progress.close();
    outputs.close();
  }
}
