package org.strandseek.io.internal.sam;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;

/**
 * The header of a SAM, BAM or CRAM file. It is kept as text, since htsjdk's refuses contigs named
 * as influenza's are, and rewrites what it takes.
 */
public record AlignmentHeader(String text, List<Entry> contigs) {
  /** A contig that records may refer to. */
  public record Entry(String name, int length, Optional<String> md5) {}

  /** Takes the contigs from the {@code @SQ} lines. */
  public static AlignmentHeader of(String text) {
    List<Entry> contigs = new ArrayList<>();
    for (String line : lines(text, "@SQ")) {
      int length;
      try {
        length = Integer.parseInt(field(line, "LN").orElse("0").strip());
      } catch (NumberFormatException e) {
        length = 0;
      }
      contigs.add(new Entry(field(line, "SN").orElse(""), length, field(line, "M5")));
    }
    return new AlignmentHeader(text, contigs);
  }

  /** The lines of a kind, such as {@code @RG}. */
  public List<String> lines(String kind) {
    return lines(text, kind);
  }

  private static List<String> lines(String text, String kind) {
    String start = kind + '\t';
    return text.lines().filter(line -> line.startsWith(start)).toList();
  }

  /** The value of one of a line's fields. */
  public static Optional<String> field(String line, String name) {
    int at = line.indexOf('\t' + name + ':');
    int end = line.indexOf('\t', at + 1);
    return at < 0
        ? Optional.empty()
        : Optional.of(line.substring(at + 4, end < 0 ? line.length() : end));
  }

  /** Whether the records under another header can stand under this one. */
  public boolean covers(AlignmentHeader other) {
    return (other.contigs.isEmpty() || namesAndLengths().equals(other.namesAndLengths()))
        && new HashSet<>(lines("@RG")).containsAll(other.lines("@RG"));
  }

  private List<String> namesAndLengths() {
    return contigs.stream().map(contig -> contig.name + '\t' + contig.length).toList();
  }

  /** RNAME for a contig's index. */
  String name(int contig) {
    Failures.require(contig < contigs.size(), "its contig is not in the header");
    return contig < 0 ? "*" : contigs.get(contig).name;
  }

  /** What stands before the lines of a SAM file. BAM need not have its contigs in its text. */
  public Bytes toSam() {
    Bytes out = new Bytes().add(text);
    if (!text.isEmpty() && !text.endsWith("\n")) {
      out.add('\n');
    }
    if (lines("@SQ").isEmpty()) {
      for (Entry contig : contigs) {
        out.add("@SQ\tSN:").add(contig.name).add("\tLN:").addDecimal(contig.length).add('\n');
      }
    }
    return out;
  }

  /** What stands before the records of a BAM file, not yet compressed. */
  public Bytes toBam() {
    Bytes out = addCounted(new Bytes().add("BAM\1"), text);
    LittleEndian.add(out, contigs.size(), 4);
    for (Entry contig : contigs) {
      LittleEndian.add(addCounted(out, contig.name + '\0'), contig.length, 4);
    }
    return out;
  }

  private static Bytes addCounted(Bytes out, String text) {
    byte[] bytes = Utf8.encode(text);
    LittleEndian.add(out, bytes.length, 4);
    return out.add(bytes, 0, bytes.length);
  }
}
