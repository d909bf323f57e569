package org.strandseek.find;

import java.io.IOException;
import java.util.List;
import org.strandseek.compare.ScoreMatrix;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Matrices;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;

/**
 * The entry point for Jazzer: any bytes, as sequences, patterns or matrices, are read or refused.
 */
public final class InputFuzzer {
  private static final Finder FINDER = Finder.builder(Motif.of("ACGT")).build();

  private InputFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (!outcome(data, 7).equals(outcome(data, 1000))) {
      throw new AssertionError("the result depends on the chunk size");
    }
    readOrRefuse(() -> Motifs.read(Texts.source(data), Alphabet.DNA, warning -> {}));
    readOrRefuse(() -> Matrices.read(Texts.source(data), warning -> {}));
    readOrRefuse(() -> ScoreMatrix.read(Texts.source(data)));
  }

  private static void readOrRefuse(Failures.Work reading) throws IOException {
    try {
      reading.run();
    } catch (InputException e) {
      // Refusing is as good as reading.
    }
  }

  private static String outcome(byte[] data, int chunkSize) throws IOException {
    try {
      return FINDER
          .search(
              List.of(Texts.source(data)),
              Execution.defaults().withThreads(1).withChunkSize(chunkSize),
              hit -> {})
          .toString();
    } catch (InputException e) {
      return "refused";
    }
  }
}
