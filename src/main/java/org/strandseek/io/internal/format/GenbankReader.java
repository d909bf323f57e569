package org.strandseek.io.internal.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biojava.nbio.core.exceptions.ParserException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.io.GenbankSequenceParser;
import org.biojava.nbio.core.sequence.io.GenericGenbankHeaderParser;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.seq.Alphabet;

/**
 * GenBank flat files. BioJava reads the accession that identifies a record. The letters are
 * streamed past it, since it would hold a whole chromosome, and so are the features, which no
 * search needs and any one of which could make it refuse the file.
 */
final class GenbankReader implements RecordReader {
  /** A long name may run into the length; then the length is not known. */
  private static final Pattern LENGTH =
      Pattern.compile("LOCUS\\s+\\S.*?\\s(\\d{1,18})\\s+(?i:bp|aa)\\b");

  private final ByteInput input;
  private final FastaReader letters;
  private final Consumer<String> warnings;
  private final Bytes line = new Bytes();
  private String id = "";
  private boolean begun;
  private boolean circular;
  private boolean hasOrigin;
  private long declared;
  private long length;

  GenbankReader(ByteInput input, Alphabet alphabet, Consumer<String> warnings) {
    this.input = input;
    this.letters = new FastaReader(input, alphabet, true);
    this.warnings = warnings;
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    // The files of a GenBank release begin with a banner.
    while (!begun && input.skipSpace() >= 0 && !input.startsWith("LOCUS")) {
      input.skipLine();
    }
    begun = true;
    if (input.skipSpace() < 0) {
      return false;
    }
    if (!input.startsWith("LOCUS")) {
      throw input.error("expected LOCUS to begin a GenBank record");
    }
    long locusLine = input.line;
    String locus = readLine();
    List<String> words = List.of(locus.toLowerCase(Locale.ROOT).split("\\s+", -1));
    circular = words.lastIndexOf("circular") > 1;
    Matcher stated = LENGTH.matcher(locus);
    declared = stated.lookingAt() ? Long.parseLong(stated.group(1)) : -1;
    id = locus.substring("LOCUS".length()).strip().split("\\s+", 2)[0];
    String version = skipToSequence();
    if (!version.isEmpty()) {
      id = accession(version, locusLine);
    }
    header.add(id);
    length = 0;
    letters.beginOrigin();
    return true;
  }

  /** Takes the annotation and returns the first word of its VERSION line, or "". */
  private String skipToSequence() throws IOException {
    String version = "";
    while (!input.startsWith("ORIGIN") && !input.startsWith("//")) {
      if (input.peek() < 0 || input.startsWith("LOCUS ")) {
        throw cutShort();
      }
      if (input.startsWith("VERSION")) {
        version = readLine().substring("VERSION".length()).strip().split("\\s+", 2)[0];
      } else {
        input.skipLine();
      }
    }
    hasOrigin = input.startsWith("ORIGIN");
    input.skipLine();
    // Plasmid editors write a dot where there is no accession.
    return version.startsWith(".") ? "" : version;
  }

  private String accession(String version, long locusLine) throws InputException {
    GenbankSequenceParser<DNASequence, NucleotideCompound> parser = new GenbankSequenceParser<>();
    try {
      String lines =
          "ACCESSION   "
              + version.replaceFirst("\\.\\d+$", "")
              + "\nVERSION     "
              + version
              + "\nORIGIN\n//\n";
      parser.getSequence(new BufferedReader(new StringReader(lines)), 0);
    } catch (ParserException | NumberFormatException e) {
      throw input.error(
          locusLine, "the GenBank record's VERSION, " + Utf8.quote(version) + ", is no accession");
    }
    GenericGenbankHeaderParser<DNASequence, NucleotideCompound> parsed =
        parser.getSequenceHeaderParser();
    String accession = Objects.requireNonNullElse(parsed.getAccession(), version);
    return parsed.getVersion() > 0 ? accession + "." + parsed.getVersion() : version;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = hasOrigin ? letters.read(target, offset, most) : 0;
    for (int i = offset; i < offset + count; i++) {
      if (target[i] >= 'a' && target[i] <= 'z') {
        target[i] = (byte) (target[i] - 0x20);
      }
    }
    length += count;
    if (count < most) {
      checkEnd();
    }
    return count;
  }

  private void checkEnd() throws InputException {
    if (hasOrigin && !letters.sawSlashes()) {
      throw cutShort();
    }
    String record = input.name() + ": GenBank record " + Utf8.quote(id);
    if (length == 0) {
      warnings.accept(record + " has no sequence");
    } else if (declared >= 0 && declared != length) {
      warnings.accept(record + " has " + length + " letters but its LOCUS line says " + declared);
    }
  }

  private InputException cutShort() {
    return input.error(
        "GenBank record " + Utf8.quote(id) + " is cut short: it does not end with '//'");
  }

  private String readLine() throws IOException {
    line.clear();
    input.readLine(line, ByteInput.LONGEST_LINE);
    return line.toString();
  }

  @Override
  public boolean isCircular() {
    return circular;
  }

  @Override
  public String echoFormat() {
    return "GenBank";
  }
}
