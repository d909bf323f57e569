package org.strandseek.matrix;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.matrix.internal.file.MatrixFile;

/** Matrices from the files in which databases and programs give them. */
public final class Matrices {
  private Matrices() {}

  /**
   * Reads JASPAR, MEME, TRANSFAC, HOMER, HOCOMOCO or CIS-BP, or aligned sites, told apart by their
   * content. Matrices keep the file's order, and repeated IDs and names are all kept.
   *
   * @throws InputException if the file is broken, has no matrix, or leaves in doubt which numbers
   *     belong to which base
   */
  public static List<Matrix> read(Source source, Consumer<String> warnings) throws IOException {
    return MatrixFile.read(source, warnings);
  }
}
