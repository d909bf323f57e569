package org.strandseek.io.internal.format;

/**
 * Where FASTA and FASTQ can be cut into parts that threads or machines read apart. Each method
 * looks at {@code text[from, to)}, which may begin anywhere in a line, and returns the first cut or
 * -1.
 */
public final class Cuts {
  private Cuts() {}

  /** Before a header. */
  public static int fastaRecord(byte[] text, int from, int to) {
    int at = nextLine(text, from, to);
    while (at < to && text[at] != '>') {
      at = nextLine(text, at, to);
    }
    return at < to ? at : -1;
  }

  /** Before a line of letters. Blanks or a comment might come before a header. */
  public static int fastaLine(byte[] text, int from, int to) {
    int at = nextLine(text, from, to);
    while (at < to && !ByteRuns.isLetter(text[at]) && (text[at] < '0' || text[at] > '9')) {
      at = nextLine(text, at, to);
    }
    return at < to ? at : -1;
  }

  /** Between two records of four lines. */
  public static int fastqRecord(byte[] text, int from, int to) {
    for (int at = nextLine(text, from, to); at < to; at = nextLine(text, at, to)) {
      int end = fastqEnd(text, at, to);
      if (end >= 0 && fastqEnd(text, end, to) >= 0) {
        return end;
      }
    }
    return -1;
  }

  /**
   * The end of the record of four lines that begins at an index, if one does. A quality line may
   * begin with '@', but the line two after it then has letters and no '+'.
   */
  public static int fastqEnd(byte[] text, int at, int to) {
    if (at == to || text[at] != '@') {
      return -1;
    }
    int letters = nextLine(text, at, to);
    int plus = nextLine(text, letters, to);
    int qualities = nextLine(text, plus, to);
    int end = nextLine(text, qualities, to);
    return qualities < to
            && text[letters] != '@'
            && text[plus] == '+'
            && text[qualities] > ' '
            && end - qualities == plus - letters
        ? end
        : -1;
  }

  private static int nextLine(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] != '\n') {
      at++;
    }
    return Math.min(to, at + 1);
  }
}
