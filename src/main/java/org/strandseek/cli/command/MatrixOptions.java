package org.strandseek.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.Arguments;
import org.strandseek.cli.option.Flags;
import org.strandseek.cli.option.Suggestion;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.internal.Utf8;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrices;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.internal.score.Weights;

/** The options that say which matrices to use, and how their counts become weights. */
final class MatrixOptions {
  /** Counts the bases of a command's input. */
  interface InputBackground {
    Background count() throws IOException;
  }

  private MatrixOptions() {}

  static List<Option> selection() {
    return List.of(
        Flags.value(
            "M,matrices",
            "FILE",
            "Matrices as JASPAR, MEME, TRANSFAC, HOMER, HOCOMOCO or CIS-BP, or aligned sites."
                + " Repeatable."),
        Flags.value("motif", "NAME", "Only the matrices with this ID or name. Repeatable."));
  }

  static List<Option> weighting() {
    return List.of(
        Flags.value(
            "background",
            "uniform|input|FILE|A,C,G,T",
            "The bases' frequencies by chance (default: uniform): those of the input, of a sequence"
                + " or MEME background file, or four numbers. Averaged over both strands."),
        Flags.value(
            "pseudocount",
            "X",
            "Added to each position's counts, shared as the background is (default: 0.1)."));
  }

  /** In the order of their files. */
  static List<Matrix> matrices(Invocation call, SearchOptions.FileNames files) throws IOException {
    List<Matrix> matrices = new ArrayList<>();
    for (String name : call.arguments().all("matrices")) {
      matrices.addAll(Matrices.read(files.open(name), call::warn));
    }
    if (matrices.isEmpty()) {
      throw new UsageException("give a file of matrices with -M FILE");
    }
    List<String> wanted = call.arguments().all("motif");
    if (!wanted.isEmpty()) {
      refuseUnknown(wanted, matrices);
      matrices.removeIf(matrix -> !wanted.contains(matrix.id()) && !wanted.contains(matrix.name()));
    }
    return matrices;
  }

  private static void refuseUnknown(List<String> wanted, List<Matrix> matrices) {
    Set<String> known = new LinkedHashSet<>();
    for (Matrix matrix : matrices) {
      known.add(matrix.id());
      known.add(matrix.name());
    }
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new UsageException(
            "no matrix has the ID or name "
                + Utf8.quote(name)
                + Suggestion.suggest(name, "", known));
      }
    }
  }

  static double pseudocount(Arguments arguments) {
    return arguments.has("pseudocount")
        ? arguments.decimals("pseudocount", 1)[0]
        : Weights.USUAL_PSEUDOCOUNT;
  }

  static Background background(
      Invocation call, SearchOptions.FileNames files, InputBackground input) throws IOException {
    String choice = call.arguments().text("background").orElse("uniform");
    if (choice.equals("uniform")) {
      return Background.UNIFORM;
    }
    Background background;
    if (choice.equals("input")) {
      background = input.count();
    } else if (choice.matches("[-+.,\\deE\\s]*\\d[-+.,\\deE\\s]*")) {
      background = typed(choice, call);
    } else {
      background = Background.read(files.open(choice), call.execution().withProgress(bytes -> {}));
    }
    call.explain("background: the share of C and G is " + background.gc());
    call.count("backgroundGC", background.gc());
    return background;
  }

  private static Background typed(String text, Invocation call) {
    String[] words = text.strip().split("\\s*,\\s*|\\s+", -1);
    String expected =
        "--background needs the frequencies of A, C, G and T, as 0.3,0.2,0.2,0.3, not "
            + Utf8.quote(text);
    if (words.length != 4) {
      throw new UsageException(expected);
    }
    double[] shares = new double[4];
    try {
      for (int base = 0; base < 4; base++) {
        shares[base] = Double.parseDouble(words[base]);
      }
    } catch (NumberFormatException e) {
      throw new UsageException(expected);
    }
    Background background =
        UsageException.checked(() -> Background.of(shares[0], shares[1], shares[2], shares[3]));
    double sum = shares[0] + shares[1] + shares[2] + shares[3];
    if (Math.abs(sum - 1) > 0.02 && Math.abs(sum - 100) > 2) {
      call.warn("the numbers of --background sum to " + (float) sum + "; they are scaled to 1");
    }
    return background;
  }
}
