package org.strandseek.align.internal.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links chains across long insertions and deletions, so that a locus is judged by all its anchors
 * and a repeat is placed by its neighbours.
 */
final class ChainLinker {
  /** A chain can follow only one of so many of the best that end nearby. */
  private static final int MOST_OPEN = 64;

  private static final Comparator<Chain> BY_PLACE =
      Comparator.comparing(Chain::reverse).thenComparingLong(chain -> chain.positions()[0]);

  private ChainLinker() {}

  /** A chain as the end of the best row of chains. */
  private static final class Node {
    final Chain chain;
    int score;
    @Nullable Node previous;

    /** Where the two overlap, whether the previous one gives way rather than this. */
    boolean cutsPrevious;

    boolean taken;

    Node(Chain chain) {
      this.chain = chain;
      this.score = chain.score();
    }
  }

  /** The linked chains, best first. */
  static List<Chain> link(List<Chain> chains) {
    if (chains.size() < 2) {
      return chains;
    }
    chains.sort(BY_PLACE);
    List<Node> nodes = new ArrayList<>(chains.size());
    List<Node> open = new ArrayList<>();
    for (Chain chain : chains) {
      Node node = new Node(chain);
      open.removeIf(other -> !isNear(other.chain, chain));
      Node weakest = null;
      for (Node other : open) {
        tryLink(other, node);
        weakest = weakest == null || other.score < weakest.score ? other : weakest;
      }
      if (open.size() == MOST_OPEN) {
        open.remove(weakest);
      }
      open.add(node);
      nodes.add(node);
    }
    nodes.sort(Comparator.comparingInt(node -> -node.score));
    List<Chain> linked = new ArrayList<>();
    for (Node node : nodes) {
      if (!node.taken) {
        linked.add(traceBack(node));
      }
    }
    linked.sort(Comparator.comparingInt(chain -> -chain.score()));
    return linked;
  }

  private static boolean isNear(Chain before, Chain after) {
    return before.reverse() == after.reverse()
        && before.contig() == after.contig()
        && after.positions()[0] - before.positions()[before.last()] <= 2 * Bridger.LONGEST_GAP;
  }

  /**
   * Lets a chain follow another if it gains by that. Either may give up its part of an overlap,
   * since a chain's last anchors can be strays that reach across the true continuation.
   */
  private static void tryLink(Node previous, Node node) {
    Chain before = previous.chain;
    Chain after = node.chain;
    if (after.reads()[0] <= before.reads()[0]) {
      return;
    }
    int first = firstAfter(before, after);
    int last = lastBefore(before, after);
    if (first < after.size()) {
      link(previous, before.last(), node, first);
    }
    if (last >= 0 && last < before.last()) {
      link(previous, last, node, 0);
    }
  }

  /** From an anchor of one to an anchor of the other. A link costs about two anchors. */
  private static void link(Node previous, int last, Node node, int first) {
    Chain before = previous.chain;
    Chain after = node.chain;
    long shift = Math.abs(after.diagonal(first) - before.diagonal(last));
    int step = after.reads()[first] - before.reads()[last];
    long gain =
        (long) after.score() * (after.size() - first) / after.size()
            - (long) before.score() * (before.last() - last) / before.size()
            - 2 * Chain.ANCHOR
            - Math.max(shift, step) / 256;
    if (shift <= Bridger.LONGEST_GAP
        && step <= 2 * Bridger.LONGEST_GAP
        && gain > 0
        && previous.score + gain > node.score) {
      node.score = previous.score + (int) gain;
      node.previous = previous;
      node.cutsPrevious = last < before.last();
    }
  }

  /** The last anchor of a chain that lies before the start of another, in read and reference. */
  private static int lastBefore(Chain before, Chain after) {
    int inRead = Arrays.binarySearch(before.reads(), after.reads()[0]);
    int inReference = Arrays.binarySearch(before.positions(), after.positions()[0]);
    return Math.min(
        inRead < 0 ? -inRead - 2 : inRead - 1,
        inReference < 0 ? -inReference - 2 : inReference - 1);
  }

  /** The first anchor of a chain that lies beyond the end of another, in read and reference. */
  private static int firstAfter(Chain before, Chain after) {
    int inRead = Arrays.binarySearch(after.reads(), before.reads()[before.last()]);
    int inReference = Arrays.binarySearch(after.positions(), before.positions()[before.last()]);
    return Math.max(Math.abs(inRead + 1), Math.abs(inReference + 1));
  }

  private static Chain traceBack(Node end) {
    Deque<Node> row = new ArrayDeque<>();
    int size = 0;
    Node stop = end;
    for (; stop != null && !stop.taken; stop = stop.previous) {
      stop.taken = true;
      row.push(stop);
      size += stop.chain.size();
    }
    if (row.size() == 1) {
      return end.chain;
    }
    int[] reads = new int[size];
    long[] positions = new long[size];
    int count = 0;
    for (Node node : row) {
      for (int anchor = 0; anchor < node.chain.size(); anchor++) {
        int read = node.chain.reads()[anchor];
        long position = node.chain.positions()[anchor];
        while (node.cutsPrevious
            && count > 0
            && (reads[count - 1] >= read || positions[count - 1] >= position)) {
          count--;
        }
        if (count == 0 || (reads[count - 1] < read && positions[count - 1] < position)) {
          reads[count] = read;
          positions[count++] = position;
        }
      }
    }
    return new Chain(
        end.chain.reverse(),
        end.chain.contig(),
        Arrays.copyOf(reads, count),
        Arrays.copyOf(positions, count),
        end.score - (stop == null ? 0 : stop.score));
  }
}
