package org.strandseek.matrix.internal.file;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.matrix.Matrix;

/** Tells a matrix file's format from its first lines, and has it read. */
public final class MatrixFile {
  private MatrixFile() {}

  public static List<Matrix> read(Source source, Consumer<String> warnings) throws IOException {
    Execution execution = Execution.defaults().withThreads(1).withWarnings(warnings);
    try (ByteInput input = Sniffer.openText(source, execution)) {
      List<Matrix> matrices = read(new Lines(source.name(), input), warnings);
      if (matrices.isEmpty()) {
        throw new InputException(
            source.name()
                + ": has no matrix; expected JASPAR, MEME, TRANSFAC, HOMER, HOCOMOCO, CIS-BP or"
                + " aligned sites");
      }
      return List.copyOf(matrices);
    }
  }

  private static List<Matrix> read(Lines lines, Consumer<String> warnings) throws IOException {
    List<Line> head = lines.head();
    if (MemeReader.recognises(head)) {
      return new MemeReader(lines).read();
    }
    if (TransfacReader.recognises(head)) {
      return new TransfacReader(lines).read();
    }
    if (AlignedSites.recognises(head)) {
      return List.of(new AlignedSites(lines, warnings).read());
    }
    return new GridReader(lines, warnings).read();
  }
}
