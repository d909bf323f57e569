package org.strandseek.find.internal.query;

import java.util.List;
import org.strandseek.find.Motif;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Dna;

/**
 * The motifs as they read along the forward strand, one probe for each strand searched. They are
 * numbered and lie in flat arrays, so that millions cost no object each.
 *
 * <p>A probe is a head, a core and a tail. Errors fall in the core alone, which is all that the
 * engines look for; head and tail, as a PAM, must match directly beside it.
 */
public final class Probes {
  private final Query query;
  private final byte[] letters;
  private final int[] offsets;

  /** Twice the motif's index, plus one on the minus strand. */
  private final int[] owners;

  private final int count;
  private final int longest;

  public Probes(Query query, Strands strands) {
    this.query = query;
    List<Motif> motifs = query.motifs();
    offsets = new int[2 * motifs.size() + 1];
    owners = new int[2 * motifs.size()];
    Bytes all = new Bytes();
    Bytes forward = new Bytes();
    int probes = 0;
    int most = 0;
    for (int motif = 0; motif < motifs.size(); motif++) {
      forward.clear();
      int length = forward.add(motifs.get(motif).sequence()).size();
      most = Math.max(most, length);
      if (strands.includes(Strand.PLUS)) {
        owners[probes++] = 2 * motif;
        offsets[probes] = all.add(forward).size();
      }
      if (strands.includes(Strand.MINUS)) {
        turn(query, forward.array(), 0, length, all.reserve(length), all.size());
        if (strands != Strands.BOTH || !isPalindrome(all.array(), all.size(), length)) {
          all.setSize(all.size() + length);
          owners[probes++] = 2 * motif + 1;
          offsets[probes] = all.size();
        }
      }
    }
    letters = all.array();
    count = probes;
    longest = most;
  }

  /** Writes letters as the other strand reads them. Amino acids of that strand only turn round. */
  public static void turn(Query query, byte[] source, int from, int to, byte[] target, int at) {
    if (query.code() == null) {
      Dna.reverseComplement(source, from, to, target, at);
      return;
    }
    for (int i = from; i < to; i++) {
      target[at + to - 1 - i] = source[i];
    }
  }

  /** Whether the probe at {@code at} would find just what the one before it finds. */
  private boolean isPalindrome(byte[] all, int at, int length) {
    for (int i = at; i < at + length; i++) {
      if (query.symbols().fold(all[i]) != query.symbols().fold(all[i - length])) {
        return false;
      }
    }
    return !query.primers() && (query.k() == 0 || query.exact5() == query.exact3());
  }

  public int count() {
    return count;
  }

  /** The length of the longest, with head and tail. */
  public int longest() {
    return longest;
  }

  public byte[] letters() {
    return letters;
  }

  /** Where a probe's core begins in {@link #letters}. */
  public int from(int probe) {
    return offsets[probe] + head(probe);
  }

  /** The length of a probe's core. */
  public int length(int probe) {
    return offsets[probe + 1] - offsets[probe] - query.exact5() - query.exact3();
  }

  public int head(int probe) {
    return strand(probe) == Strand.PLUS ? query.exact5() : query.exact3();
  }

  public int tail(int probe) {
    return strand(probe) == Strand.PLUS ? query.exact3() : query.exact5();
  }

  public int motif(int probe) {
    return owners[probe] >>> 1;
  }

  public Strand strand(int probe) {
    return (owners[probe] & 1) == 0 ? Strand.PLUS : Strand.MINUS;
  }

  /** Whether the core has no ambiguity code. */
  public boolean isPlain(int probe) {
    for (int i = from(probe), to = i + length(probe); i < to; i++) {
      if (query.symbols().degeneracy(letters[i]) > 1) {
        return false;
      }
    }
    return true;
  }

  /** The core, one letter for each class, as the exact matchers take it. */
  public byte[] folded(int probe) {
    byte[] core = new byte[length(probe)];
    for (int i = 0; i < core.length; i++) {
      core[i] = query.symbols().fold(letters[from(probe) + i]);
    }
    return core;
  }
}
