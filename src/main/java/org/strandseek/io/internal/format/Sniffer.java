package org.strandseek.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.seq.Alphabet;

/** Tells a file's format from its first bytes, and refuses by name what is no sequence file. */
public final class Sniffer {
  /** The first bytes of an index file, read as Latin-1. */
  public static final String INDEX_MAGIC = ForeignFormats.INDEX_MAGIC;

  private static final String SEQUENCE_FORMATS =
      "FASTA, FASTQ, GenBank, EMBL, GFF3, .2bit, SAM, BAM or CRAM";

  /** How much of a text is looked at. Little, so that a slow pipe is not waited for long. */
  private static final int HEAD = 1024;

  private Sniffer() {}

  /**
   * Opens a source as text in UTF-8 or a one-byte encoding, without a byte-order mark. Text that
   * only looks like another format is refused as that by {@link ByteInput#error}, if at all.
   */
  public static ByteInput openText(Source source, Execution execution) throws IOException {
    ByteInput input = new ByteInput(source.name(), Codec.open(source, execution));
    try {
      input.decodeText();
      String head = head(input);
      refuse(input, ForeignFormats.certain(head), "plain text");
      ForeignFormats.likely(head)
          .ifPresent(kind -> input.suspect(refusal(input, kind, "plain text")));
      return input;
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Opens the records of a source's content. */
  public static RecordReader open(
      Source source, ByteInput input, Alphabet alphabet, Consumer<String> warnings)
      throws IOException {
    if (input.startsWith("BAM\1")) {
      return new SamReader(input.name(), BamEntries.ofBam(input), warnings);
    }
    if (input.startsWith("CRAM\2") || input.startsWith("CRAM\3")) {
      return new SamReader(input.name(), CramDecoder.open(input, source.reference()), warnings);
    }
    if (input.startsWith("\u001AA'C") || input.startsWith("C'A\u001A")) {
      return new TwoBitReader(input);
    }
    input.decodeText();
    if (input.startsWith("##gff-version")) {
      return new GffReader(input, alphabet);
    }
    refuse(input, ForeignFormats.certain(head(input)), SEQUENCE_FORMATS);
    int first = input.skipSpace();
    if (first == '>') {
      return new FastaReader(input, alphabet, false);
    }
    String head = head(input);
    if (isSam(head)) {
      return new SamReader(input.name(), new SamLines(input), warnings);
    }
    if (first == '@') {
      return new FastqReader(input);
    }
    if (head.startsWith("LOCUS ")
        || head.startsWith("LOCUS\t")
        || head.contains("Genetic Sequence Data Bank")) {
      return new FlatFileReader(input, new GenbankHeads(input), alphabet, warnings);
    }
    // Each further line of EMBL begins with a code of two capitals.
    if (head.startsWith("ID ") && head.matches("(?s)[^\r\n]*[\r\n]+[A-Z]{2}\\s.*")) {
      return new FlatFileReader(input, new EmblHeads(input), alphabet, warnings);
    }
    refuse(input, ForeignFormats.likely(head), SEQUENCE_FORMATS);
    return new FastaReader(input, alphabet, !input.isFasta());
  }

  private static void refuse(ByteInput input, Optional<String> kind, String expected)
      throws InputException {
    if (kind.isPresent()) {
      throw new InputException(refusal(input, kind.get(), expected));
    }
  }

  private static String refusal(ByteInput input, String kind, String expected) {
    return input.name() + ": is " + kind + "; expected " + expected;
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
