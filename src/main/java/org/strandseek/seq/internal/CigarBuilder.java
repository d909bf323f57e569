package org.strandseek.seq.internal;

import java.util.Arrays;

/** Collects alignment operations into runs, first to last or, for a traceback, last to first. */
public final class CigarBuilder {
  /** Each run is its length above the operation's letter in the low byte. */
  private long[] runs = new long[8];

  private int size;

  public CigarBuilder clear() {
    size = 0;
    return this;
  }

  public CigarBuilder add(char operation, int length) {
    if (length == 0) {
      return this;
    }
    if (size == 0 || operation(size - 1) != operation) {
      if (size == runs.length) {
        runs = Arrays.copyOf(runs, 2 * size);
      }
      runs[size++] = operation;
    }
    runs[size - 1] += (long) length << 8;
    return this;
  }

  /** Adds the runs {@code [from, to)} of another. */
  public CigarBuilder add(CigarBuilder other, int from, int to) {
    for (int run = from; run < to; run++) {
      add(other.operation(run), other.length(run));
    }
    return this;
  }

  /** Drops all runs but so many first ones. */
  public CigarBuilder keep(int count) {
    size = count;
    return this;
  }

  public CigarBuilder reverse() {
    for (int i = 0, j = size - 1; i < j; i++, j--) {
      long run = runs[i];
      runs[i] = runs[j];
      runs[j] = run;
    }
    return this;
  }

  /** The number of runs. */
  public int size() {
    return size;
  }

  public char operation(int run) {
    return (char) (runs[run] & 0xFF);
  }

  public int length(int run) {
    return (int) (runs[run] >>> 8);
  }

  /** The letters of the read, or pattern, that a run takes. */
  public int readLetters(int run) {
    return operation(run) == 'D' ? 0 : length(run);
  }

  /** The letters of the text that a run takes. */
  public int textLetters(int run) {
    return operation(run) == 'I' || operation(run) == 'S' ? 0 : length(run);
  }

  /** The summed length of an operation's runs. */
  public int total(char operation) {
    int total = 0;
    for (int run = 0; run < size; run++) {
      total += operation(run) == operation ? length(run) : 0;
    }
    return total;
  }

  /** Spells a CIGAR out as one letter for each column of the alignment. */
  public static String expand(String cigar) {
    StringBuilder columns = new StringBuilder();
    int length = 0;
    for (int i = 0; i < cigar.length(); i++) {
      char c = cigar.charAt(i);
      if (c >= '0' && c <= '9') {
        length = 10 * length + c - '0';
      } else {
        columns.append(String.valueOf(c).repeat(length));
        length = 0;
      }
    }
    return columns.toString();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int run = 0; run < size; run++) {
      text.append(length(run)).append(operation(run));
    }
    return text.toString();
  }
}
