package org.strandseek.find.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.strandseek.internal.Bytes;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.seq.internal.Dna;

/**
 * The motifs as they read along the forward strand, one probe for each form and strand searched.
 * They are numbered and lie in flat arrays, so that millions cost no object each.
 *
 * <p>A probe is a head, a core and a tail. Errors fall in the core alone, which is all that the
 * engines look for; head and tail, as a PAM, must match directly beside it.
 */
public final class Probes {
  // An owner is the motif's index above these three bits.
  private static final int MINUS = 1;
  private static final int AT_START = 2;
  private static final int AT_END = 4;
  private static final int MOTIF_SHIFT = 3;

  private final Query query;
  private final Strands strands;
  private final Bytes letters = new Bytes();
  private int[] offsets;
  private int[] owners;
  private int count;
  private int longest;

  /** Takes the motifs with the indexes {@code [first, last)}. */
  public Probes(Query query, Strands strands, int first, int last) {
    this.query = query;
    this.strands = strands;
    owners = new int[2 * (last - first)];
    offsets = new int[owners.length + 1];
    Bytes forward = new Bytes();
    for (int motif = first; motif < last; motif++) {
      Template template = query.templates().isEmpty() ? null : query.templates().get(motif);
      if (template == null) {
        forward.clear();
        addPlain(motif, forward.add(query.motifs().get(motif).sequence()));
      } else {
        addForms(motif, template.forms(query.symbols()));
      }
    }
  }

  private void addPlain(int motif, Bytes forward) {
    int length = forward.size();
    if (strands.includes(Strand.PLUS)) {
      letters.add(forward);
      endProbe(motif << MOTIF_SHIFT);
    }
    if (strands.includes(Strand.MINUS)) {
      turn(query, forward.array(), 0, length, letters.reserve(length), letters.size());
      if (!palindromesHaveOneStrand() || !repeatsLastProbe(length)) {
        letters.setSize(letters.size() + length);
        endProbe(motif << MOTIF_SHIFT | MINUS);
      }
    }
  }

  private void addForms(int motif, List<String> written) {
    List<String> forward = new ArrayList<>();
    List<String> reverse = new ArrayList<>();
    for (String form : written) {
      char[] plus = form.toCharArray();
      char[] minus = new char[plus.length];
      for (int i = 0; i < plus.length; i++) {
        plus[i] = query.onPlanes() && !isAnchor(plus[i]) ? folded(plus[i]) : plus[i];
        minus[plus.length - 1 - i] = opposite(plus[i]);
      }
      forward.add(new String(plus));
      reverse.add(new String(minus));
    }
    if (strands.includes(Strand.PLUS)) {
      forward.forEach(form -> addForm(motif << MOTIF_SHIFT, form));
    }
    if (strands.includes(Strand.MINUS)
        && !(palindromesHaveOneStrand() && new HashSet<>(forward).containsAll(reverse))) {
      reverse.forEach(form -> addForm(motif << MOTIF_SHIFT | MINUS, form));
    }
  }

  private static boolean isAnchor(char letter) {
    return letter == Template.START || letter == Template.END;
  }

  private char folded(char letter) {
    return (char) query.symbols().fold((byte) letter);
  }

  private char opposite(char letter) {
    if (isAnchor(letter)) {
      return letter == Template.START ? Template.END : Template.START;
    }
    return query.onPlanes() ? (char) Dna.complement((byte) letter) : letter;
  }

  private void addForm(int owner, String form) {
    int anchors = 0;
    for (int i = 0; i < form.length(); i++) {
      char letter = form.charAt(i);
      if (isAnchor(letter)) {
        anchors |= letter == Template.START ? AT_START : AT_END;
      } else {
        letters.add(letter);
      }
    }
    endProbe(owner | anchors);
  }

  private void endProbe(int owner) {
    if (count == owners.length) {
      owners = Arrays.copyOf(owners, 2 * count);
      offsets = Arrays.copyOf(offsets, 2 * count + 1);
    }
    longest = Math.max(longest, letters.size() - offsets[count]);
    owners[count++] = owner;
    offsets[count] = letters.size();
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

  /** Whether the minus strand of a palindrome would find just what its plus strand finds. */
  private boolean palindromesHaveOneStrand() {
    return strands == Strands.BOTH
        && !query.primers()
        && (query.k() == 0 || query.exact5() == query.exact3());
  }

  /** Whether the letters just beyond the last probe mean the same as its own. */
  private boolean repeatsLastProbe(int length) {
    byte[] all = letters.array();
    for (int i = letters.size(); i < letters.size() + length; i++) {
      if (query.symbols().fold(all[i]) != query.symbols().fold(all[i - length])) {
        return false;
      }
    }
    return true;
  }

  /** The query, with the symbols in which these probes are spelled. */
  public Query query() {
    return query;
  }

  public int count() {
    return count;
  }

  /** The length of the longest, with head and tail. */
  public int longest() {
    return longest;
  }

  public byte[] letters() {
    return letters.array();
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
    return owners[probe] >>> MOTIF_SHIFT;
  }

  public Strand strand(int probe) {
    return (owners[probe] & MINUS) == 0 ? Strand.PLUS : Strand.MINUS;
  }

  /** Whether a hit must begin where its record does, on the forward strand. */
  public boolean isAtStart(int probe) {
    return (owners[probe] & AT_START) != 0;
  }

  public boolean isAtEnd(int probe) {
    return (owners[probe] & AT_END) != 0;
  }

  /** Whether two probes are forms of one motif on one strand. Such probes are numbered in a row. */
  public boolean areForms(int probe, int other) {
    return ((owners[probe] ^ owners[other]) & ~(AT_START | AT_END)) == 0;
  }

  /** Whether the core has no ambiguity code. */
  public boolean isPlain(int probe) {
    byte[] all = letters();
    for (int i = from(probe), to = i + length(probe); i < to; i++) {
      if (query.symbols().degeneracy(all[i]) > 1) {
        return false;
      }
    }
    return true;
  }

  /** The core, one letter for each class, as the exact matchers take it. */
  public byte[] folded(int probe) {
    byte[] core = new byte[length(probe)];
    for (int i = 0; i < core.length; i++) {
      core[i] = query.symbols().fold(letters()[from(probe) + i]);
    }
    return core;
  }
}
