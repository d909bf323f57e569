package org.strandseek.compare.internal.match;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The suffix array by induced sorting (SA-IS; Nong, Zhang and Chan), in linear time. */
final class SuffixSorter {
  private final int[] text;
  private final int[] sorted;
  private final int[] counts;
  private final int[] cursors;

  /** Whether a suffix is smaller than the next one. */
  private final boolean[] small;

  private SuffixSorter(int[] text, int alphabetSize) {
    this.text = text;
    sorted = new int[text.length];
    counts = new int[alphabetSize];
    cursors = new int[alphabetSize];
    small = new boolean[text.length];
    small[text.length - 1] = true;
    counts[0] = 1;
    for (int i = text.length - 2; i >= 0; i--) {
      small[i] = text[i] < text[i + 1] || (text[i] == text[i + 1] && small[i + 1]);
      counts[text[i]]++;
    }
  }

  /** The text's last symbol must be its only 0. */
  static int[] sort(int[] text, int alphabetSize) {
    return text.length == 1 ? new int[1] : new SuffixSorter(text, alphabetSize).sort();
  }

  /** A valley is a small suffix after a large one; their order determines all the rest. */
  private boolean isValley(int at) {
    return at > 0 && small[at] && !small[at - 1];
  }

  private int[] sort() {
    int[] valleys = IntStream.range(1, text.length).filter(this::isValley).toArray();
    induce(valleys);
    // The stretches from valley to valley are in order now. Their ranks make a shorter text.
    int count = 0;
    for (int at : sorted) {
      if (isValley(at)) {
        sorted[count++] = at;
      }
    }
    int rank = -1;
    for (int i = 0; i < count; i++) {
      rank += i > 0 && sameStretch(sorted[i - 1], sorted[i]) ? 0 : 1;
      sorted[count + sorted[i] / 2] = rank;
    }
    int[] order = Arrays.copyOf(sorted, count);
    if (rank + 1 < count) {
      int[] reduced = order;
      Arrays.setAll(reduced, i -> sorted[valleys.length + valleys[i] / 2]);
      order = sort(reduced, rank + 1);
      for (int i = 0; i < count; i++) {
        order[i] = valleys[order[i]];
      }
    }
    induce(order);
    return sorted;
  }

  private boolean sameStretch(int first, int second) {
    for (int i = 0; text[first + i] == text[second + i]; i++) {
      if (i > 0 && (isValley(first + i) || isValley(second + i))) {
        return isValley(first + i) && isValley(second + i);
      }
    }
    return false;
  }

  private void induce(int[] valleys) {
    Arrays.fill(sorted, 0);
    resetCursors(true);
    for (int i = valleys.length - 1; i >= 0; i--) {
      sorted[--cursors[text[valleys[i]]]] = valleys[i];
    }
    resetCursors(false);
    for (int i = 0; i < sorted.length; i++) {
      int before = sorted[i] - 1;
      // Only large suffixes and valleys are placed so far, so the symbols alone tell the type.
      if (before >= 0 && text[before] >= text[before + 1]) {
        sorted[cursors[text[before]]++] = before;
      }
    }
    resetCursors(true);
    for (int i = sorted.length - 1; i >= 0; i--) {
      int before = sorted[i] - 1;
      if (before >= 0 && small[before]) {
        sorted[--cursors[text[before]]] = before;
      }
    }
  }

  private void resetCursors(boolean toEnds) {
    for (int symbol = 0, total = 0; symbol < counts.length; total += counts[symbol++]) {
      cursors[symbol] = toEnds ? total + counts[symbol] : total;
    }
  }
}
