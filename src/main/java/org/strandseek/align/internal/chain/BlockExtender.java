package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.align.internal.affine.AffineScores;
import org.strandseek.align.internal.record.Read;
import org.strandseek.align.internal.record.ReadSpan;
import org.strandseek.index.internal.Contig;
import org.strandseek.index.internal.Reference;
import org.strandseek.seq.internal.CigarBuilder;

/** Aligns along a chain, and onward from a block's ends, a window at a time. */
final class BlockExtender {
  private static final int WINDOW = 2048;

  /** An alignment's last letters before a window's edge may be wrong, so they are aligned again. */
  private static final int EDGE = 48;

  /**
   * By how many matches an extension may fall below its peak. Less than a gap of 50 could cost
   * however it were broken up by chance matches, so that such a gap is left to the {@link Bridger}.
   */
  private static final int DROP = 22;

  /** The same at an end that no seed lies beyond. */
  private static final int LAST_DROP = 80;

  /** Anchors are used about this far apart; the alignment finds its own way between them. */
  private static final int SPACING = 500;

  private final Reference reference;
  private final AffineScores scores;
  private final Wavefront wavefront;
  private final byte[] readWindow = new byte[WINDOW + 8];
  private final byte[] textWindow = new byte[2 * WINDOW + 8];
  private final CigarBuilder traced = new CigarBuilder();

  BlockExtender(Reference reference, AffineScores scores) {
    this.reference = reference;
    this.scores = scores;
    this.wavefront = new Wavefront(scores);
  }

  AffineScores scores() {
    return scores;
  }

  /** The blocks along a chain, within a span of the read. One ends where its score drops. */
  List<Block> align(Read read, Chain whole, ReadSpan span) {
    Chain chain = whole.withoutDetours();
    ReadSpan limits = ReadSpan.onStrand(chain.reverse(), span.from(), span.to(), read.length());
    Contig contig = reference.contigs().get(chain.contig());
    List<Block> blocks = new ArrayList<>();
    Block block = new Block(chain, 0);
    left(read, block, limits.from(), contig.start(), DROP);
    for (int last = 0, anchor = 1; anchor < chain.size(); anchor++) {
      if (isWaypoint(chain, last, anchor)) {
        if (!toAnchor(read, block, chain.reads()[anchor], chain.positions()[anchor])) {
          blocks.add(block);
          block = new Block(chain, anchor);
          left(read, block, chain.reads()[last], chain.positions()[last], DROP);
        }
        last = anchor;
      }
    }
    right(read, block, limits.to(), contig.end(), DROP);
    blocks.add(block);
    for (Block each : blocks) {
      each.worth = scores.score(each.columns);
    }
    return blocks;
  }

  /**
   * Whether the alignment is led through an anchor. One that its neighbours show to be off the way,
   * as in a short tandem repeat, would force two gaps that undo each other.
   */
  private static boolean isWaypoint(Chain chain, int last, int anchor) {
    if (anchor == chain.last()) {
      return true;
    }
    long arriving = chain.diagonal(anchor) - chain.diagonal(last);
    long leaving = chain.diagonal(anchor + 1) - chain.diagonal(anchor);
    if (arriving * leaving < 0 && Math.min(Math.abs(arriving), Math.abs(leaving)) > 1) {
      return Math.abs(arriving + leaving) > Chain.JUMP;
    }
    return chain.reads()[anchor + 1] - chain.reads()[last] > SPACING
        || Math.abs(leaving) > Chain.JUMP
        || Math.abs(chain.diagonal(anchor) - chain.diagonal(anchor - 1)) > Chain.JUMP;
  }

  /** Extends both ends with patience, as far as a span of the read. */
  void finish(Read read, Block block, ReadSpan span) {
    ReadSpan limits = ReadSpan.onStrand(block.reverse, span.from(), span.to(), read.length());
    Contig contig = reference.contigs().get(block.contig);
    int before = scores.score(block.columns);
    left(read, block, limits.from(), contig.start(), LAST_DROP);
    right(read, block, limits.to(), contig.end(), LAST_DROP);
    block.worth += scores.score(block.columns) - before;
  }

  /** The alignment of up to so many letters after an anchor. */
  Block probe(Read read, Chain chain, int anchor, int letters) {
    Block block = new Block(chain, anchor);
    right(
        read,
        block,
        Math.min(read.length(), block.readTo + letters),
        reference.contigs().get(block.contig).end(),
        DROP);
    return block;
  }

  private boolean toAnchor(Read read, Block block, int readLimit, long limit) {
    while (readLimit - block.readTo > WINDOW || limit - block.end > 2 * WINDOW) {
      if (!rightOnce(read, block, readLimit, limit, DROP)) {
        return false;
      }
    }
    loadRight(read, block, readLimit - block.readTo, (int) (limit - block.end));
    boolean reached = wavefront.reachCorner(DROP * scores.match());
    growRight(block, 0);
    return reached;
  }

  private void right(Read read, Block block, int readLimit, long limit, int drop) {
    boolean more = true;
    while (more && block.readTo < readLimit) {
      more = rightOnce(read, block, readLimit, limit, drop);
    }
  }

  /** Extends by at most a window, and says whether only its edge stopped that. */
  private boolean rightOnce(Read read, Block block, int readLimit, long limit, int drop) {
    int n = Math.min(WINDOW, readLimit - block.readTo);
    int m = textLength(n, limit - block.end, drop);
    loadRight(read, block, n, m);
    wavefront.extend(drop * scores.match(), block.readTo + n == read.length() ? scores.clip() : 0);
    boolean more = isCutShort(n, readLimit - block.readTo, m, limit - block.end);
    int before = block.readTo;
    growRight(block, more ? EDGE : 0);
    return more && block.readTo > before;
  }

  private void left(Read read, Block block, int readLimit, long limit, int drop) {
    CigarBuilder outward = new CigarBuilder();
    for (boolean more = true; more && block.readFrom > readLimit; ) {
      int n = Math.min(WINDOW, block.readFrom - readLimit);
      int m = textLength(n, block.start - limit, drop);
      System.arraycopy(read.letters(block.reverse), block.readFrom - n, readWindow, 0, n);
      reference.decodeBases(block.start - m, block.start, textWindow, 0);
      wavefront.load(turn(readWindow, n), n, turn(textWindow, m), m);
      wavefront.extend(drop * scores.match(), block.readFrom == n ? scores.clip() : 0);
      more = isCutShort(n, block.readFrom - readLimit, m, block.start - limit);
      int first = traceBack(more ? EDGE : 0);
      more &= first < traced.size();
      for (int run = traced.size() - 1; run >= first; run--) {
        outward.add(traced.operation(run), traced.length(run));
        block.readFrom -= traced.readLetters(run);
        block.start -= traced.textLetters(run);
      }
    }
    if (outward.size() > 0) {
      block.columns = outward.reverse().add(block.columns, 0, block.columns.size());
    }
  }

  private static int textLength(int n, long available, int drop) {
    return (int) Math.min(available, n + n / 4 + 2 * drop);
  }

  private boolean isCutShort(int n, int readLeft, int m, long textLeft) {
    return (n < readLeft && wavefront.readTaken() > n - EDGE)
        || (m < textLeft && wavefront.textTaken() > m - EDGE && wavefront.readTaken() < n);
  }

  private static byte[] turn(byte[] letters, int length) {
    for (int i = 0, j = length - 1; i < j; i++, j--) {
      byte letter = letters[i];
      letters[i] = letters[j];
      letters[j] = letter;
    }
    return letters;
  }

  private void loadRight(Read read, Block block, int n, int m) {
    System.arraycopy(read.letters(block.reverse), block.readTo, readWindow, 0, n);
    reference.decodeBases(block.end, block.end + m, textWindow, 0);
    wavefront.load(readWindow, n, textWindow, m);
  }

  private void growRight(Block block, int leftOut) {
    for (int first = traceBack(leftOut), run = traced.size() - 1; run >= first; run--) {
      block.columns.add(traced.operation(run), traced.length(run));
      block.readTo += traced.readLetters(run);
      block.end += traced.textLetters(run);
    }
  }

  /**
   * Traces the alignment, last run first, and returns the first run to keep: the outermost run of
   * matches that reaches so many letters inward from its end.
   */
  private int traceBack(int leftOut) {
    wavefront.traceBack(traced.clear());
    int run = 0;
    for (int letters = 0; leftOut > 0 && run < traced.size(); run++) {
      letters += traced.readLetters(run);
      if (letters >= leftOut && traced.operation(run) == '=') {
        break;
      }
    }
    return run;
  }
}
