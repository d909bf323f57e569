package org.strandseek.align.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
        int gain = gain(other.chain, chain);
        if (gain > 0 && other.score + gain > node.score) {
          node.score = other.score + gain;
          node.previous = other;
        }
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

  /** What a chain adds after another; nothing if it cannot follow it. A link costs two anchors. */
  private static int gain(Chain before, Chain after) {
    long shift = Math.abs(after.diagonal(0) - before.diagonal(before.last()));
    int step = after.reads()[0] - before.reads()[before.last()];
    if (shift > Bridger.LONGEST_GAP
        || step > 2 * Bridger.LONGEST_GAP
        || after.reads()[0] <= before.reads()[0]) {
      return 0;
    }
    long kept = (long) after.score() * (after.size() - firstAfter(before, after)) / after.size();
    return (int) Math.max(0, kept - 2 * Chain.ANCHOR - Math.max(shift, step) / 256);
  }

  /** The first anchor of a chain that lies beyond the end of another, in read and reference. */
  private static int firstAfter(Chain before, Chain after) {
    int inRead = Arrays.binarySearch(after.reads(), before.reads()[before.last()]);
    int inReference = Arrays.binarySearch(after.positions(), before.positions()[before.last()]);
    return Math.max(Math.abs(inRead + 1), Math.abs(inReference + 1));
  }

  private static Chain traceBack(Node end) {
    List<Chain> row = new ArrayList<>();
    int size = 0;
    Node stop = end;
    for (; stop != null && !stop.taken; stop = stop.previous) {
      stop.taken = true;
      row.add(stop.chain);
      size += stop.chain.size();
    }
    if (row.size() == 1) {
      return end.chain;
    }
    int[] reads = new int[size];
    long[] positions = new long[size];
    int count = 0;
    for (int i = row.size() - 1; i >= 0; i--) {
      Chain chain = row.get(i);
      int first = i == row.size() - 1 ? 0 : firstAfter(row.get(i + 1), chain);
      System.arraycopy(chain.reads(), first, reads, count, chain.size() - first);
      System.arraycopy(chain.positions(), first, positions, count, chain.size() - first);
      count += chain.size() - first;
    }
    return new Chain(
        end.chain.reverse(),
        end.chain.contig(),
        Arrays.copyOf(reads, count),
        Arrays.copyOf(positions, count),
        end.score - (stop == null ? 0 : stop.score));
  }
}
