package org.strandseek.align.internal.record;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.sam.AlignmentHeader;

/** The header that the aligner writes. */
public final class SamHeader {
  private SamHeader() {}

  /** The program that wrote a file, and how it was called. */
  public record Program(String version, String commandLine) {}

  public static AlignmentHeader of(
      Reference reference, boolean sorted, Collection<String> groups, @Nullable Program program) {
    StringBuilder text =
        new StringBuilder(
            sorted ? "@HD\tVN:1.6\tSO:coordinate\n" : "@HD\tVN:1.6\tSO:unsorted\tGO:query\n");
    for (Contig contig : reference.contigs()) {
      text.append("@SQ\tSN:")
          .append(contig.name())
          .append("\tLN:")
          .append(contig.length())
          .append("\tM5:")
          .append(contig.md5())
          .append('\n');
    }
    for (String group : groups) {
      text.append(group).append('\n');
    }
    if (program != null) {
      text.append("@PG\tID:strandseek\tPN:strandseek\tVN:").append(program.version).append("\tCL:");
      for (char c : Utf8.toUnicode(program.commandLine).toCharArray()) {
        text.append(c == '\t' ? "\\t" : Character.isISOControl(c) ? "?" : String.valueOf(c));
      }
      text.append('\n');
    }
    return AlignmentHeader.of(text.toString());
  }
}
