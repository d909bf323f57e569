package org.strandseek.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.seq.Alphabet;

/** Tells a file's format from its first bytes, and refuses by name what is no sequence file. */
public final class Sniffer {
  /** The first bytes of an index file, read as Latin-1. */
  public static final String INDEX_MAGIC = "\u0089SSIDX\r\n";

  private static final String SEQUENCE_FORMATS = "FASTA, FASTQ, GenBank, .2bit, SAM or BAM";

  /** How much of a text is looked at. Little, so that a slow pipe is not waited for long. */
  private static final int HEAD = 1024;

  /** First bytes, read as Latin-1, and what they announce. */
  private static final String[][] FOREIGN = {
    {"PK\3\4", "a zip archive, or a Word or Excel file"},
    {"\u00D0\u00CF\u0011\u00E0", "a Word or Excel file"},
    {"{\\rtf", "an RTF (Word) document"},
    {
      INDEX_MAGIC,
      "a strandseek index, which can be searched or aligned to, but only as a plain file"
    },
    {"%PDF-", "a PDF document"},
    {"\u0089PNG", "a PNG image"},
    {"\u00FF\u00D8\u00FF", "a JPEG image"},
    {"\u007FELF", "a program"},
    {"\u0089HDF", "an HDF5 (FAST5) file"},
    {"\u008BPOD", "a POD5 file"},
    {"NCBI.sra", "an SRA archive (fasterq-dump converts it)"},
    {"CRAM\2", "a CRAM file (samtools fastq converts it)"},
    {"CRAM\3", "a CRAM file (samtools fastq converts it)"},
    {"ABIF\0", "an ABI trace"},
    {"\t\0\0\0\u000ESnapGene", "a SnapGene file"},
    {"7z\u00BC\u00AF", "a 7-Zip archive"},
    {"Rar!", "a RAR archive"},
    {"version https://git-lfs", "a Git LFS pointer (git lfs pull fetches the data)"},
    {"##fileformat=VCF", "a VCF file"},
    {"##gff-version", "a GFF file"},
    {"ID   ", "an EMBL or UniProt flat file"},
    {"CLUSTAL", "a Clustal alignment"},
    {"# STOCKHOLM", "a Stockholm alignment"},
  };

  private Sniffer() {}

  /** Opens a source as text in UTF-8 or a one-byte encoding, without a byte-order mark. */
  public static ByteInput openText(Source source, Execution execution) throws IOException {
    ByteInput input = new ByteInput(source.name(), Codec.open(source, execution));
    try {
      input.decodeText();
      refuseForeign(input, "plain text");
      return input;
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  public static RecordReader open(ByteInput input, Alphabet alphabet, Consumer<String> warnings)
      throws IOException {
    if (input.startsWith("BAM\1")) {
      return SamReader.ofBam(input);
    }
    if (input.startsWith("\u001AA'C") || input.startsWith("C'A\u001A")) {
      return new TwoBitReader(input);
    }
    input.decodeText();
    refuseForeign(input, SEQUENCE_FORMATS);
    int first = input.skipSpace();
    if (first == '>') {
      return new FastaReader(input, alphabet, false);
    }
    String head = head(input);
    if (isSam(head)) {
      return SamReader.ofSam(input);
    }
    if (first == '@') {
      return new FastqReader(input);
    }
    if (head.startsWith("LOCUS ")
        || head.startsWith("LOCUS\t")
        || head.contains("Genetic Sequence Data Bank")) {
      return new GenbankReader(input, alphabet, warnings);
    }
    return new FastaReader(input, alphabet, !input.isFasta());
  }

  static void refuseForeign(ByteInput input, String expected) throws IOException {
    String kind = foreignKind(head(input));
    if (kind != null) {
      throw new InputException(input.name() + ": is " + kind + "; expected " + expected);
    }
  }

  private static @Nullable String foreignKind(String head) {
    for (String[] known : FOREIGN) {
      if (head.startsWith(known[0])) {
        return known[1];
      }
    }
    if (head.startsWith("ustar", 257)) {
      return "a tar archive";
    }
    String text = head.stripLeading();
    if (text.startsWith("<")) {
      return text.toLowerCase(Locale.ROOT).contains("html")
          ? "an HTML page, as a failed download leaves"
          : "an XML document";
    }
    // A parser says more about a stray byte in a record than this could.
    boolean record = text.startsWith(">") || text.startsWith("@");
    return !record && head.indexOf(0) >= 0 ? "binary data" : null;
  }

  private static String head(ByteInput input) throws IOException {
    int length = Math.min(HEAD, input.ensure(HEAD));
    return new String(input.buffer, input.position, length, ISO_8859_1);
  }

  /** By a header line, or by the first six fields of a record: FLAG, POS and MAPQ are numbers. */
  private static boolean isSam(String head) {
    int tab = head.indexOf('\t');
    int lineEnd = head.indexOf('\n');
    return tab > 0
        && (lineEnd < 0 || tab < lineEnd)
        && Pattern.compile(
                "@(HD|SQ|RG|PG)\t\\w\\w:|@CO\t|[^@\t]+\t\\d+\t[^\t]+\t\\d+\t\\d+"
                    + "\t(\\*|\\d+[MIDNSHP=X])")
            .matcher(head)
            .lookingAt();
  }
}
