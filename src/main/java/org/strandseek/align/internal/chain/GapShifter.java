package org.strandseek.align.internal.chain;

import org.strandseek.index.internal.Reference;
import org.strandseek.internal.Words;
import org.strandseek.seq.internal.CigarBuilder;

/** Moves each gap as far left as its letters allow, where variant callers expect it. */
final class GapShifter {
  private final Reference reference;

  GapShifter(Reference reference) {
    this.reference = reference;
  }

  CigarBuilder shiftLeft(byte[] read, Block block) {
    CigarBuilder columns = block.columns;
    CigarBuilder shifted = new CigarBuilder();
    int i = block.readFrom;
    long j = block.start;
    for (int run = 0; run < columns.size(); run++) {
      char operation = columns.operation(run);
      int length = columns.length(run);
      int last = shifted.size() - 1;
      int by = 0;
      if ((operation == 'I' || operation == 'D') && last >= 0 && shifted.operation(last) == '=') {
        int matches = shifted.length(last);
        // A match stays at the start, and between an insertion and a deletion.
        boolean mayVanish =
            last > 0
                && (shifted.operation(last - 1) == 'X' || shifted.operation(last - 1) == operation);
        int most = mayVanish ? matches : matches - 1;
        by =
            operation == 'I'
                ? Words.commonSuffix(read, i, read, i + length, most)
                : repeated(j, length, most);
        shifted.keep(last).add('=', matches - by);
      }
      shifted.add(operation, length).add('=', by);
      i += columns.readLetters(run);
      j += columns.textLetters(run);
    }
    return shifted;
  }

  /** How many of the bases before a deletion are those before its end, up to {@code most}. */
  private int repeated(long start, int length, int most) {
    int count = 0;
    for (long differences = 0; differences == 0 && count < most; ) {
      differences =
          reference.bases(start - count - 32) ^ reference.bases(start + length - count - 32);
      count += Long.numberOfTrailingZeros(differences) / 2;
    }
    count = Math.min(count, most);
    return count > 0 && reference.isPlain(start + length - count, start + length) ? count : 0;
  }
}
