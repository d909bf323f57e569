package org.strandseek.discover.internal.sample;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.strandseek.seq.internal.Dna;

/**
 * Shuffles each run of bases so that it keeps its 3-mers; any other letter stays in its place.
 *
 * <p>A run is a walk whose vertices are 2-mers and whose edges are 3-mers. Another walk over the
 * same edges gets through all of them exactly if each vertex's last exit leads on to the end, that
 * is, if the last exits form a tree. So a random tree is drawn, by Wilson's loop-erased walks, and
 * the other exits are taken in random order. All such walks are equally likely.
 */
final class Shuffler {
  private static final int VERTICES = 16;

  private final SplittableRandom random;

  /** The unused edges: by {@code 4 vertex + base}, and by vertex. */
  private final int[] edges = new int[4 * VERTICES];

  private final int[] exits = new int[VERTICES];
  private final int[] lastExits = new int[VERTICES];

  Shuffler(SplittableRandom random) {
    this.random = random;
  }

  byte[] shuffle(byte[] letters) {
    byte[] shuffled = letters.clone();
    for (int from = 0; from < letters.length; ) {
      int to = from;
      while (to < letters.length && Dna.id(letters[to]) != Dna.OTHER) {
        to++;
      }
      if (to - from > 3) {
        int first = Dna.id(letters[from]) << 2 | Dna.id(letters[from + 1]);
        reserveTree(countEdges(first, letters, from + 2, to));
        walk(first, shuffled, from + 2, to);
      }
      from = to + 1;
    }
    return shuffled;
  }

  /** Returns the vertex at which the run ends. */
  private int countEdges(int first, byte[] letters, int from, int to) {
    Arrays.fill(edges, 0);
    Arrays.fill(exits, 0);
    int vertex = first;
    for (int i = from; i < to; i++) {
      int edge = vertex << 2 | Dna.id(letters[i]);
      edges[edge]++;
      exits[vertex]++;
      vertex = edge % VERTICES;
    }
    return vertex;
  }

  private void reserveTree(int root) {
    int inTree = 1 << root;
    for (int start = 0; start < VERTICES; start++) {
      if (exits[start] == 0) {
        continue;
      }
      for (int at = start; (inTree >> at & 1) == 0; at = lastExits[at] % VERTICES) {
        lastExits[at] = randomExit(at);
      }
      for (int at = start; (inTree >> at & 1) == 0; at = lastExits[at] % VERTICES) {
        inTree |= 1 << at;
        edges[lastExits[at]]--;
        exits[at]--;
      }
    }
  }

  private void walk(int first, byte[] target, int from, int to) {
    int vertex = first;
    for (int i = from; i < to; i++) {
      int edge = lastExits[vertex];
      if (exits[vertex] > 0) {
        edge = randomExit(vertex);
        edges[edge]--;
        exits[vertex]--;
      }
      target[i] = Dna.letter(edge & 3);
      vertex = edge % VERTICES;
    }
  }

  private int randomExit(int vertex) {
    int drawn = (int) (((random.nextLong() >>> 32) * exits[vertex]) >>> 32);
    int a = edges[4 * vertex];
    int ac = a + edges[4 * vertex + 1];
    int acg = ac + edges[4 * vertex + 2];
    // drawn < a ? 0 : drawn < ac ? 1 : drawn < acg ? 2 : 3
    return 4 * vertex + 3 + ((drawn - a) >> 31) + ((drawn - ac) >> 31) + ((drawn - acg) >> 31);
  }
}
