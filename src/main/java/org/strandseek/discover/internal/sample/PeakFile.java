package org.strandseek.discover.internal.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Sniffer;
import org.strandseek.seq.Strand;

/** Reads BED, and narrowPeak, which is BED with ten columns of which the last is the summit. */
final class PeakFile {
  private static final int NARROW_PEAK_COLUMNS = 10;
  private static final Pattern NOT_DATA = Pattern.compile("#.*|(track|browser)( .*)?|");
  private static final Pattern TAB = Pattern.compile(" *\t *");
  private static final Pattern BLANKS = Pattern.compile(" +");
  private static final Pattern START_HEADING = Pattern.compile("(?i)(chrom_?)?start");

  /** R writes 100000 as 1e+05, and pandas may write it as 100000.0. */
  private static final Pattern POSITION = Pattern.compile("\\d{1,15}(\\.0+)?|\\de\\+(0\\d|1[0-2])");

  private final ByteInput input;
  private long line;

  private PeakFile(ByteInput input) {
    this.input = input;
  }

  static List<Peak> read(Source source, Execution execution) throws IOException {
    try (ByteInput input = Sniffer.openText(source, execution)) {
      List<Peak> peaks = new PeakFile(input).rows();
      if (peaks.isEmpty()) {
        throw new InputException(source.name() + ": has no regions");
      }
      return peaks;
    }
  }

  private List<Peak> rows() throws IOException {
    List<Peak> peaks = new ArrayList<>();
    for (Bytes bytes = new Bytes(); input.readLine(bytes, ByteInput.LONGEST_LINE); bytes.clear()) {
      line++;
      // R and spreadsheets put quotes around text.
      String text = bytes.toString().replace("\"", "").strip();
      if (NOT_DATA.matcher(text).matches()) {
        continue;
      }
      String[] fields = (text.contains("\t") ? TAB : BLANKS).split(text);
      if (fields.length < 3) {
        throw input.error(
            line,
            "expected BED, with a chromosome, a start and an end between tabs, but found "
                + Utf8.quote(text));
      }
      if (!peaks.isEmpty() || !START_HEADING.matcher(fields[1]).matches()) {
        peaks.add(peak(fields));
      }
    }
    return peaks;
  }

  private Peak peak(String[] fields) throws InputException {
    long start = position(fields[1], "start");
    long end = position(fields[2], "end");
    if (end < start) {
      throw input.error(line, "the end, " + end + ", lies before the start, " + start);
    }
    long summit = (start + end) / 2;
    // Other tables have ten columns too, but not narrowPeak's strand.
    if (fields.length == NARROW_PEAK_COLUMNS
        && fields[5].length() == 1
        && POSITION.matcher(fields[9]).matches()) {
      summit = start + position(fields[9], "summit");
    }
    Strand strand = fields.length > 5 && fields[5].equals("-") ? Strand.MINUS : Strand.PLUS;
    return new Peak(line, fields[0], start, end, summit, strand);
  }

  private long position(String field, String what) throws InputException {
    if (!POSITION.matcher(field).matches()) {
      throw input.error(
          line, "the " + what + " must be a whole number from 0, not " + Utf8.quote(field));
    }
    return (long) Double.parseDouble(field);
  }
}
