package org.strandseek.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.compare.Pairing;
import org.strandseek.compare.Sequences;
import org.strandseek.internal.Pipeline;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;

/** What {@code compare} and {@code distance} share: two inputs, held in memory. */
final class PairOptions {
  private enum PairsValue {
    ALL,
    ZIP
  }

  private PairOptions() {}

  static List<Option> options(String pairsHelp) {
    List<Option> options = new ArrayList<>();
    options.add(Flags.flag("literal", "A and B are sequences, not files."));
    options.add(Flags.value("pairs", "all|zip", pairsHelp));
    options.addAll(Flags.alphabet());
    return options;
  }

  static Pairing pairing(Arguments arguments) {
    return arguments.choice("pairs", PairsValue.values(), PairsValue.ALL) == PairsValue.ZIP
        ? Pairing.ZIP
        : Pairing.ALL;
  }

  static List<Source> sources(Invocation call) throws IOException {
    List<String> operands = call.arguments().operands();
    if (!call.arguments().has("literal")) {
      for (String operand : operands) {
        if (operand.matches("(?i)[ACGTUN]{3,}") && Files.notExists(Path.of(operand))) {
          throw new InputException(
              Utf8.quote(operand) + ": no such file; if it is a sequence, add --literal");
        }
      }
      return call.sources();
    }
    if (operands.size() != 2) {
      throw new UsageException("--literal needs two sequences");
    }
    return List.of(Source.literal("A", operands.get(0)), Source.literal("B", operands.get(1)));
  }

  /** Reads the sources, side by side if there are threads for it. */
  static List<Sequences> read(Invocation call, List<Source> sources) throws IOException {
    Alphabet alphabet = SearchOptions.alphabet(call.arguments());
    Iterator<Source> unread = sources.iterator();
    List<Sequences> all = new ArrayList<>();
    Pipeline.run(
        Math.min(2, call.execution().threads()),
        () ->
            new Pipeline.Batch() {
              private @Nullable Source source;
              private @Nullable Sequences records;

              @Override
              public boolean read() {
                source = unread.hasNext() ? unread.next() : null;
                return source != null;
              }

              @Override
              public void work() throws IOException {
                records =
                    Sequences.read(Objects.requireNonNull(source), alphabet, call.execution());
              }

              @Override
              public boolean write() {
                Sequences read = Objects.requireNonNull(records);
                return all.add(call.arguments().has("ignore-case") ? read.ignoringCase() : read);
              }
            });
    call.count("recordsA", all.get(0).size());
    call.count("recordsB", all.get(all.size() - 1).size());
    return all;
  }
}
