package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.strandseek.discover.DiscoveredMotif;
import org.strandseek.internal.Bytes;
import org.strandseek.matrix.Background;
import org.strandseek.matrix.Matrix;

/** Discovered motifs as files of matrices. */
public final class MatrixWriters {
  private static final String BASES = "ACGT";

  private MatrixWriters() {}

  /** MEME's minimal format. A motif's matches are a comment, where its readers allow any line. */
  public static void meme(List<DiscoveredMotif> motifs, Background background, OutputStream out)
      throws IOException {
    Bytes text = new Bytes().add("MEME version 4\n\nALPHABET= ACGT\n\nstrands: + -\n\n");
    text.add("Background letter frequencies\n");
    for (int base = 0; base < 4; base++) {
      text.add(BASES.charAt(base)).add(share(background.frequency(base)));
      text.add(base < 3 ? ' ' : '\n');
    }
    for (DiscoveredMotif motif : motifs) {
      Matrix matrix = motif.matrix();
      text.add("\nMOTIF " + heading(matrix) + "\n");
      if (!motif.matches().isEmpty()) {
        text.add("# matches: " + Table.escape(DiscoveryLayout.matches(motif)) + "\n");
      }
      double sites = 0;
      for (int base = 0; base < 4; base++) {
        sites += matrix.value(0, base);
      }
      text.add("letter-probability matrix: alength= 4 w= " + matrix.width());
      text.add(" nsites= " + Math.round(sites) + " E= ");
      text.add(Decimal.POWER_OF_TEN.spell(motif.enrichment().log10EValue())).add('\n');
      for (int position = 0; position < matrix.width(); position++) {
        for (int base = 0; base < 4; base++) {
          text.add(share(matrix.value(position, base) / sites));
        }
        text.add('\n');
      }
    }
    text.drainTo(out);
  }

  public static void jaspar(List<DiscoveredMotif> motifs, OutputStream out) throws IOException {
    Bytes text = new Bytes();
    for (DiscoveredMotif motif : motifs) {
      Matrix matrix = motif.matrix();
      text.add(">" + heading(matrix) + "\n");
      for (int base = 0; base < 4; base++) {
        text.add(BASES.charAt(base)).add(" [");
        for (int position = 0; position < matrix.width(); position++) {
          text.add(String.format(Locale.ROOT, " %8.2f", matrix.value(position, base)));
        }
        text.add(" ]\n");
      }
    }
    text.drainTo(out);
  }

  /** In both formats a name is one word. */
  private static String heading(Matrix matrix) {
    return matrix.name().equals(matrix.id())
        ? matrix.id()
        : matrix.id() + " " + matrix.name().replaceAll("[\\s\\p{Cntrl}]", "_");
  }

  private static String share(double share) {
    return String.format(Locale.ROOT, " %.6f", share);
  }
}
