package org.strandseek.align.internal.chain;

import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.seq.internal.CigarBuilder;

/** An alignment of a part of a read that is still growing. Read letters count along its strand. */
final class Block {
  final boolean reverse;
  final int contig;
  int readFrom;
  int readTo;
  long start;
  long end;

  /** Runs of {@code = X I D}. */
  CigarBuilder columns = new CigarBuilder();

  /** Its score, but with long gaps at the flat rate by which they are judged. */
  int worth;

  /** Its MAPQ, and the last contest that has added to that. */
  int quality;

  @Nullable Contest evidence;

  /** A place within a run of matches: after so many of that run's letters. */
  record Cut(int run, int letters, int read, long position) {}

  /** An empty block at an anchor. */
  Block(Chain chain, int anchor) {
    reverse = chain.reverse();
    contig = chain.contig();
    readFrom = readTo = chain.reads()[anchor];
    start = end = chain.positions()[anchor];
  }

  Block(Block other) {
    reverse = other.reverse;
    contig = other.contig;
    readFrom = other.readFrom;
    readTo = other.readTo;
    start = other.start;
    end = other.end;
    worth = other.worth;
    columns.add(other.columns, 0, other.columns.size());
  }

  ReadSpan span(int readLength) {
    return ReadSpan.onStrand(reverse, readFrom, readTo, readLength);
  }

  /** The last cut that lies at or before a point in both sequences. */
  @Nullable Cut lastCut(int read, long position) {
    int i = readTo;
    long j = end;
    for (int run = columns.size() - 1; run >= 0; run--) {
      long over = Math.max(0, Math.max(i - read, j - position));
      if (columns.operation(run) == '=' && over < columns.length(run)) {
        return new Cut(run, columns.length(run) - (int) over, i - (int) over, j - over);
      }
      i -= columns.readLetters(run);
      j -= columns.textLetters(run);
    }
    return null;
  }

  /** The first cut that lies at or after a point in both sequences. */
  @Nullable Cut firstCut(int read, long position) {
    int i = readFrom;
    long j = start;
    for (int run = 0; run < columns.size(); run++) {
      long lacking = Math.max(0, Math.max(read - i, position - j));
      if (columns.operation(run) == '=' && lacking < columns.length(run)) {
        return new Cut(run, (int) lacking, i + (int) lacking, j + lacking);
      }
      i += columns.readLetters(run);
      j += columns.textLetters(run);
    }
    return null;
  }

  CigarBuilder before(Cut cut) {
    return new CigarBuilder().add(columns, 0, cut.run).add('=', cut.letters);
  }

  CigarBuilder after(Cut cut) {
    return new CigarBuilder()
        .add('=', columns.length(cut.run) - cut.letters)
        .add(columns, cut.run + 1, columns.size());
  }

  /** Goes on from a cut of its own, over a bridge, with another block from a cut of that. */
  void join(Cut own, CigarBuilder bridge, Block next, Cut other) {
    CigarBuilder rest = next.after(other);
    columns
        .keep(own.run)
        .add('=', own.letters)
        .add(bridge, 0, bridge.size())
        .add(rest, 0, rest.size());
    // Contests of other letters that agree on the locus are evidence of their own.
    quality =
        evidence == next.evidence
            ? quality
            : Math.min(Contest.HIGHEST_QUALITY, quality + next.quality);
    evidence = next.evidence;
    readTo = next.readTo;
    end = next.end;
  }
}
