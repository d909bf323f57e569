package org.strandseek.find.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.strandseek.find.internal.query.Probes;
import org.strandseek.seq.internal.Symbols;

/**
 * Tries all forms of a pattern at each position, counting mismatches. Forms that begin alike are
 * compared, and given up, together: sorted, they are the leaves of a trie that is never built.
 */
final class TrieEngine implements Engine {
  private final Probes probes;
  private final Symbols symbols;
  private final int k;
  private final int[] sorted;

  /** How many first letters each form shares with the one before it; -1 after the last. */
  private final int[] shared;

  /** For each form, the next that shares fewer. */
  private final int[] branches;

  /** How many first letters all forms share. */
  private final int trunk;

  /** Takes the probes {@code [first, last)}, at least two. */
  TrieEngine(Probes probes, int first, int last) {
    this.probes = probes;
    this.symbols = probes.query().symbols();
    this.k = probes.query().k();
    Comparator<Integer> byLetters =
        (a, b) ->
            Arrays.compare(
                probes.letters(), probes.from(a), end(a), probes.letters(), probes.from(b), end(b));
    sorted = IntStream.range(first, last).boxed().sorted(byLetters).mapToInt(i -> i).toArray();
    shared = new int[sorted.length + 1];
    branches = new int[sorted.length];
    shared[sorted.length] = -1;
    for (int i = sorted.length - 1; i > 0; i--) {
      shared[i] = commonLength(sorted[i - 1], sorted[i]);
      branches[i] = i + 1;
      while (shared[branches[i]] >= shared[i]) {
        branches[i] = branches[branches[i]];
      }
    }
    trunk = commonLength(sorted[0], sorted[sorted.length - 1]);
  }

  private int end(int probe) {
    return probes.from(probe) + probes.length(probe);
  }

  private int commonLength(int a, int b) {
    byte[] letters = probes.letters();
    int first = Arrays.mismatch(letters, probes.from(a), end(a), letters, probes.from(b), end(b));
    return first < 0 ? probes.length(a) : first;
  }

  @Override
  public void search(Slice slice, Verifier verifier) {
    byte[] letters = probes.letters();
    int root = probes.from(sorted[0]);
    int[] mismatches = new int[probes.longest() + 1];
    for (int at = slice.from(); at + trunk <= slice.to(); at++) {
      mismatches[trunk] = symbols.mismatches(letters, root, slice.text(), at, trunk, k);
      if (mismatches[trunk] <= k) {
        walk(slice, at, mismatches, verifier);
        if (verifier.candidates().overflowed()) {
          return;
        }
      }
    }
  }

  /** {@code mismatches[d]} is the count in the first d letters of the form in hand. */
  private void walk(Slice slice, int at, int[] mismatches, Verifier verifier) {
    byte[] letters = probes.letters();
    byte[] text = slice.text();
    for (int form = 0; form < sorted.length; ) {
      int from = probes.from(sorted[form]);
      int length = probes.length(sorted[form]);
      int reach = Math.min(length, slice.to() - at);
      int depth = Math.max(trunk, shared[form]);
      for (; depth < reach; depth++) {
        int count =
            mismatches[depth] + (symbols.matches(letters[from + depth], text[at + depth]) ? 0 : 1);
        if (count > k) {
          break;
        }
        mismatches[depth + 1] = count;
      }
      if (depth == length) {
        verifier.add(sorted[form], at);
      }
      // All that share the letter at which this one failed would fail there too.
      form++;
      while (shared[form] > depth) {
        form = branches[form];
      }
    }
  }
}
