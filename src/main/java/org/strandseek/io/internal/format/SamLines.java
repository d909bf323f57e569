package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.BamBuilder;
import org.strandseek.io.internal.sam.TagText;

/** The lines of a SAM file. A field is parsed only if it is asked for. */
final class SamLines implements SamEntries {
  private static final int QNAME = 0;
  private static final int FLAG = 1;
  private static final int RNAME = 2;
  private static final int POS = 3;
  private static final int MAPQ = 4;
  private static final int CIGAR = 5;
  private static final int RNEXT = 6;
  private static final int PNEXT = 7;
  private static final int TLEN = 8;
  private static final int SEQ = 9;
  private static final int QUAL = 10;
  private static final int TAGS = 11;

  private final ByteInput input;
  private final AlignmentHeader header;
  private final Map<String, Integer> contigs = new HashMap<>();
  private final Bytes line = new Bytes();

  /** Where each field begins. It ends one before the next. */
  private final int[] starts = new int[TAGS + 1];

  private long number;

  SamLines(ByteInput input) throws IOException {
    this.input = input;
    while (input.skipSpace() == '@') {
      input.readLine(line, LARGEST_RECORD);
      line.add('\n');
    }
    header = AlignmentHeader.of(line.toString());
    for (int i = 0; i < header.contigs().size(); i++) {
      contigs.putIfAbsent(header.contigs().get(i).name(), i);
    }
  }

  @Override
  public AlignmentHeader header() {
    return header;
  }

  @Override
  public boolean next() throws IOException {
    // Files that were joined have header lines further on.
    while (input.skipSpace() == '@') {
      input.skipLine();
    }
    number = input.line;
    line.clear();
    if (!input.readLine(line, LARGEST_RECORD)) {
      return false;
    }
    for (int field = 1; field <= TAGS; field++) {
      Failures.require(starts[field - 1] < line.size(), "it has fewer than 11 fields");
      starts[field] = fieldEnd(starts[field - 1]) + 1;
    }
    int letters = to(SEQ) - starts[SEQ];
    int qualities = to(QUAL) - starts[QUAL];
    if (qualities != 0 && qualities != letters) {
      throw new IllegalArgumentException(letters + " letters but " + qualities + " qualities");
    }
    return true;
  }

  private int fieldEnd(int from) {
    byte[] text = line.array();
    int at = from;
    while (at < line.size() && text[at] != '\t') {
      at++;
    }
    return at;
  }

  /** Where a field's value ends; a star is no value. */
  private int to(int field) {
    int to = starts[field + 1] - 1;
    return to == starts[field] + 1 && line.array()[to - 1] == '*' ? to - 1 : to;
  }

  private int number(int field, int least, int most) {
    long value = TagText.integer(line.array(), starts[field], starts[field + 1] - 1);
    Failures.require(value >= least && value <= most, "a number is out of range");
    return (int) value;
  }

  @Override
  public int flags() {
    return number(FLAG, 0, 0xFFFF);
  }

  @Override
  public boolean isHardClipped() {
    for (int at = starts[CIGAR]; at < starts[RNEXT]; at++) {
      if (line.array()[at] == 'H') {
        return true;
      }
    }
    return false;
  }

  @Override
  public void addName(Bytes out) {
    out.add(line.array(), starts[QNAME], starts[FLAG] - 1);
  }

  /** In upper case, and with N for a dot, as BAM would have them. */
  @Override
  public void addLetters(Bytes out) {
    int from = out.size();
    byte[] letters = out.add(line.array(), starts[SEQ], to(SEQ)).array();
    for (int i = from; i < out.size(); i++) {
      byte letter = letters[i];
      letters[i] = (byte) (letter == '.' ? 'N' : letter >= 'a' ? letter - 0x20 : letter);
    }
  }

  @Override
  public void addQualities(Bytes out) {
    byte[] text = line.array();
    int to = to(QUAL);
    for (int i = starts[QUAL]; i < to; i++) {
      Failures.require(text[i] >= '!' && text[i] <= '~', "its qualities must be '!' to '~'");
    }
    out.add(text, starts[QUAL], to);
  }

  @Override
  public void addTags(Bytes out) {
    for (int at = starts[TAGS], end; at < line.size(); at = end + 1) {
      end = fieldEnd(at);
      if (end > at && !TagText.parse(line.array(), at, end, out)) {
        throw new IllegalArgumentException(
            Utf8.quote(Utf8.decode(line.array(), at, end)) + " is no tag");
      }
    }
  }

  @Override
  public void addSam(Bytes out) {
    out.add(line).add('\n');
  }

  @Override
  public void addBam(Bytes out) {
    byte[] text = line.array();
    int most = Integer.MAX_VALUE;
    BamBuilder bam = new BamBuilder(out);
    addName(bam.begin(flags(), contig(RNAME), number(POS, 0, most) - 1, number(MAPQ, 0, 255)));
    bam.mate(
        contig(text[starts[RNEXT]] == '=' ? RNAME : RNEXT),
        number(PNEXT, 0, most) - 1,
        number(TLEN, -most, most));
    bam.cigar(text, starts[CIGAR], to(CIGAR));
    bam.letters(text, starts[SEQ], to(SEQ));
    addTags(bam.qualities(text, starts[QUAL], to(QUAL)));
    bam.end();
  }

  private int contig(int field) {
    String name = Utf8.decode(line.array(), starts[field], to(field));
    Integer index = name.isEmpty() ? Integer.valueOf(-1) : contigs.get(name);
    if (index == null) {
      throw new IllegalArgumentException("BAM needs an @SQ line for " + Utf8.quote(name));
    }
    return index;
  }

  @Override
  public InputException broken(String cause) {
    return input.error(number, "the SAM record is cut short or broken (" + cause + ")");
  }
}
