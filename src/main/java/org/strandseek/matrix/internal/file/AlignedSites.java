package org.strandseek.matrix.internal.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.internal.Dna;
import org.strandseek.seq.internal.Symbols;

/** Sites of one length, one a line or as FASTA, counted into one matrix. */
final class AlignedSites {
  /** With its flanks. Anything longer is a sequence that was given in a matrix's place. */
  private static final int LONGEST = 10_000;

  private record Entry(Line line, StringBuilder letters) {}

  private final Lines lines;
  private final Consumer<String> warnings;
  private final List<Entry> entries = new ArrayList<>();

  AlignedSites(Lines lines, Consumer<String> warnings) {
    this.lines = lines;
    this.warnings = warnings;
  }

  static boolean recognises(List<Line> head) {
    boolean anySite = false;
    for (Line line : head) {
      if (hasContent(line) && !line.word(0).startsWith(">")) {
        if (line.numberCount() > 1) {
          return false;
        }
        anySite |= line.size() == 1 && line.word(0).matches("(?i)[-.ACGTURYKMSWBDHVN]+");
      }
    }
    return anySite;
  }

  /** FASTA's comments begin with a semicolon. */
  private static boolean hasContent(Line line) {
    return !line.isBlank() && !line.isComment() && !line.text().startsWith(";");
  }

  Matrix read() throws IOException {
    readEntries();
    Heading heading = new Heading(entries.get(0).line, lines.unnamed(0), "");
    List<String> sites = sites();
    double[][] counts = new double[sites.get(0).length()][4];
    for (String site : sites) {
      for (int position = 0; position < counts.length; position++) {
        // A degenerate letter is shared among its bases, and a gap counts for none.
        int bases = Dna.bases((byte) site.charAt(position));
        for (int rest = bases; rest != 0; rest &= rest - 1) {
          counts[position][Integer.numberOfTrailingZeros(rest)] += 1.0 / Integer.bitCount(bases);
        }
      }
    }
    return heading.counts(counts);
  }

  private void readEntries() throws IOException {
    boolean fasta = false;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!hasContent(line)) {
        continue;
      }
      boolean header = line.word(0).startsWith(">");
      fasta |= header;
      if (header || !fasta) {
        entries.add(new Entry(line, new StringBuilder()));
      }
      for (int i = 0; !header && i < line.size(); i++) {
        append(entries.get(entries.size() - 1), line, line.word(i));
      }
    }
  }

  private static void append(Entry entry, Line line, String word) throws InputException {
    for (byte letter : Utf8.encode(word)) {
      if (Dna.bases(letter) == 0 && !Symbols.isGap(letter)) {
        throw line.error(Utf8.describe(letter) + " in a site is not a letter of DNA");
      }
    }
    if (entry.letters.append(word).length() > LONGEST) {
      throw entry.line.error("this is a long sequence, not a matrix or one of its sites");
    }
  }

  /** JASPAR writes a site in capitals between flanks in lower case. */
  private List<String> sites() throws InputException {
    List<String> whole = entries.stream().map(entry -> entry.letters.toString()).toList();
    List<String> cores = whole.stream().map(AlignedSites::capitals).toList();
    int uneven = firstOfOtherLength(whole);
    if (!cores.get(0).isEmpty() && firstOfOtherLength(cores) == cores.size()) {
      if (uneven == whole.size() && !cores.equals(whole)) {
        warnings.accept(
            entries.get(0).line.message("the sites' lower-case ends are left out, as flanks"));
      }
      return cores;
    }
    if (uneven < whole.size()) {
      throw entries
          .get(uneven)
          .line
          .error(
              "this site has "
                  + whole.get(uneven).length()
                  + " letters, but the first has "
                  + whole.get(0).length()
                  + "; sites must be aligned");
    }
    return whole;
  }

  /** What is left without the lower-case ends, if that has no lower case itself; else nothing. */
  private static String capitals(String site) {
    String core = site.replaceAll("^[a-z]+|[a-z]+$", "");
    return core.chars().anyMatch(Character::isLowerCase) ? "" : core;
  }

  private static int firstOfOtherLength(List<String> sites) {
    int index = 0;
    while (index < sites.size() && sites.get(index).length() == sites.get(0).length()) {
      index++;
    }
    return index;
  }
}
