package org.strandseek.io.internal.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biojava.nbio.core.exceptions.ParserException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.io.GenbankSequenceParser;
import org.biojava.nbio.core.sequence.io.GenericGenbankHeaderParser;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;

/** The annotation of GenBank records. BioJava reads the accession that identifies one. */
final class GenbankHeads implements FlatFileReader.Heads {
  /** A long name may run into the length; then the length is not known. */
  private static final Pattern LENGTH =
      Pattern.compile("^LOCUS\\s+\\S.*?\\s(\\d{1,18})\\s+(?i:bp|aa)\\b");

  private static final Pattern REGION = Pattern.compile("\\sREGION:\\s*(\\S+)");

  private final ByteInput input;
  private boolean begun;

  GenbankHeads(ByteInput input) {
    this.input = input;
  }

  @Override
  public String format() {
    return "GenBank";
  }

  @Override
  public String firstWord() {
    return "LOCUS";
  }

  @Override
  public Optional<FlatFileReader.Head> next() throws IOException {
    // The files of a GenBank release begin with a banner.
    while (!begun && input.skipSpace() >= 0 && !input.startsWith("LOCUS")) {
      input.skipLine();
    }
    begun = true;
    if (input.skipSpace() < 0) {
      return Optional.empty();
    }
    if (!input.startsWith("LOCUS")) {
      throw input.error("expected LOCUS to begin a GenBank record");
    }
    long locusLine = input.line;
    String locus = readEntry();
    String name = FlatFileReader.firstValue(locus, "LOCUS");
    String version = "";
    String accessions = "";
    while (!input.startsWith("ORIGIN") && !input.startsWith("//")) {
      if (input.peek() < 0 || input.startsWith("LOCUS ")) {
        throw FlatFileReader.cutShort(input, this, name);
      }
      if (input.startsWith("VERSION")) {
        version = FlatFileReader.firstValue(input.takeLine(), "VERSION");
      } else if (input.startsWith("ACCESSION")) {
        accessions = readEntry();
      } else {
        input.skipLine();
      }
    }
    boolean hasLetters = input.startsWith("ORIGIN");
    input.skipLine();
    // Where there is no accession, plasmid editors write a dot and Biopython "<unknown id>".
    boolean unnamed = version.isEmpty() || version.startsWith(".") || version.startsWith("<");
    List<String> words = List.of(locus.toLowerCase(Locale.ROOT).split("\\s+", -1));
    return Optional.of(
        new FlatFileReader.Head(
            (unnamed ? name : accession(version, locusLine)) + region(accessions),
            FlatFileReader.number(LENGTH, locus),
            words.lastIndexOf("circular") > 1,
            hasLetters));
  }

  /** A line with the indented lines that continue it. */
  private String readEntry() throws IOException {
    StringBuilder entry = new StringBuilder(input.takeLine());
    while ((input.peek() == ' ' || input.peek() == '\t')
        && entry.length() < ByteInput.LONGEST_LINE) {
      entry.append(input.takeLine());
    }
    return entry.toString();
  }

  /**
   * What sets a part of a record apart from the whole, whose coordinates it does not share: as in
   * NCBI's FASTA, {@code :1-300}, or {@code :c300-1} for the other strand.
   */
  private static String region(String accessions) {
    Matcher region = REGION.matcher(accessions);
    return region.find()
        ? ":"
            + region
                .group(1)
                .replaceAll("complement\\((\\d+)\\.\\.(\\d+)\\)", "c$2-$1")
                .replace("..", "-")
        : "";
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
}
